' What iLogic gives a rule, and a program that runs one.
Imports System.Text.Json.Nodes

Public Class CadDoc
    Public Document As Document

    ReadOnly Property FactoryDocument As Document
        Get
            Return If(Document.DocumentType = DocumentTypeEnum.kDrawingDocumentObject, Nothing, Document)
        End Get
    End Property
End Class

Public Class RuleBase
    Public ThisDoc As CadDoc
End Class

Public Enum MessageBoxButtons
    YesNo
End Enum
Public Enum MessageBoxIcon
    Question
End Enum
Public Enum MessageBoxDefaultButton
    Button2
End Enum
Public Enum DialogResult
    Yes
    No
End Enum

Public Class MessageBox
    Shared Sub Show(text As String, caption As String)
        State("message") = JsonValue.Create(text)
    End Sub

    Shared Function Show(text As String, caption As String, buttons As MessageBoxButtons,
                         icon As MessageBoxIcon, preset As MessageBoxDefaultButton) As DialogResult
        Record("question")
        Return If(Flag("says_yes"), DialogResult.Yes, DialogResult.No)
    End Function
End Class

Module Host
    Sub Main(arguments As String())
        State = JsonNode.Parse(IO.File.ReadAllText(arguments(1)))
        Dim culture = CType(Globalization.CultureInfo.InvariantCulture.Clone(), Globalization.CultureInfo)
        culture.NumberFormat.NumberDecimalSeparator = ","
        culture.NumberFormat.NumberGroupSeparator = "."
        Globalization.CultureInfo.CurrentCulture = culture

        Dim doc As New CadDoc
        Select Case State("kind").ToString()
            Case "Assembly" : doc.Document = New AssemblyDocument
            Case "Part" : doc.Document = New PartDocument
            Case Else : doc.Document = New Document
        End Select
        Select Case arguments(0)
            Case "build" : Call New BuildingRule With {.ThisDoc = doc}.Main()
            Case "mark" : Call New MarkingRule With {.ThisDoc = doc}.Main()
            Case "quote"
                Dim words = State("words").AsArray().Select(Function(word) word.ToString())
                State("message") = JsonValue.Create(BuildingRule.Launcher.Joined(words))
        End Select
        IO.File.WriteAllText(arguments(1), State.ToJsonString())
    End Sub
End Module
