' Builds the machine that this document's parameters describe, and places or refreshes its STEP
' file as a reference model. This rule has not been run in Inventor: see docs/inventor.md.
'
' iLogic takes Visual Basic 11 and imports the namespace Inventor, which has its own File, Path and
' Environment. So those of .NET are written in full.
Imports System.Collections.Generic
Imports System.Text.RegularExpressions

Sub Main()
    ' A model state's own document is only for reading.
    Dim doc As Inventor.Document = ThisDoc.FactoryDocument
    If Not ModelDocument.Accepts(doc) Then
        MessageBox.Show("Run this rule in an assembly or a part.", "Hoistwright")
        Return
    End If
    Dim notes As New DocumentNotes(doc)
    Try
        ' First of all, so that no crash or failure can leave the document marked as verified.
        notes.MarkOutOfDate("the rule has not finished")
        MessageBox.Show(Regenerate(doc, notes), "Hoistwright")
    Catch failure As System.Exception
        Dim cause As String = failure.Message
        If Not TypeOf failure Is Refusal Then cause = "The rule stopped: " & failure.ToString()
        Try
            notes.MarkOutOfDate(cause)
        Catch unwritable As System.Exception
            cause &= vbLf & "The status could not be written, so ignore it: " & unwritable.Message
        End Try
        MessageBox.Show(cause & vbLf & vbLf & "The model is OUT OF DATE with its parameters.", "Hoistwright")
    End Try
End Sub

Function Regenerate(doc As Inventor.Document, notes As DocumentNotes) As String
    If doc.FullFileName = "" Then Throw New Refusal("Save the document first: the machine is built beside it.")
    Dim home As String = System.IO.Path.GetDirectoryName(doc.FullFileName)
    Dim folder As String = doc.FullFileName & ".hoistwright"
    Dim model As New LinkedModel(doc, notes)
    Dim duty As New DutyReader(doc)
    Dim inputs As String = Fingerprint.OfInputs(doc)
    Dim program As New Launcher(InstalledCommand(), home)

    Dim machine As String = duty.Setting(DutyReader.MachineSetting)
    If machine = "" Then
        Throw New Refusal("Add a text parameter " & DutyReader.MachineSetting & " that names the machine:" &
                          vbLf & program.Run("list").Demanded())
    End If
    Dim keys As Json = Json.Parse(program.Run("list", machine, "--json").Demanded())
    machine = keys.Field("machine").Text()
    Dim designFile As String = duty.DesignFile()
    Dim design As New List(Of String)
    design.Add(If(designFile = "", machine, designFile))
    For Each stated As String In duty.Settings(keys, designFile <> "")
        design.Add("--set")
        design.Add(stated)
    Next

    ' A build that fails, or that has another root, removes the STEP file that the model refers to.
    Dim checked As Json = Verdict.OfCheck(program.RunOn("check", design, "--json"))
    If checked.Field("machine").Text() <> machine Then
        Throw New Refusal(designFile & " is a " & checked.Field("machine").Text() & ", but " &
                          DutyReader.MachineSetting & " says " & machine & ".")
    End If
    model.Prepare(System.IO.Path.Combine(folder, "step", checked.Field("root").Text() & ".step"))

    Dim kinds As String = ("step," & duty.Setting(DutyReader.OutputsSetting).Replace(" ", "")).TrimEnd(","c)
    program.RunOn("build", design, "-o", folder, "--only", kinds).Demanded()
    Dim built As Json = Json.Parse(System.IO.File.ReadAllText(System.IO.Path.Combine(folder, "results.json")))
    If Not Verdict.SameDesign(checked, built) Then
        Throw New Refusal("The design or its build folder changed while the rule ran. Run it again.")
    End If

    Dim outcome As String = model.PlaceOrRefresh()
    If Fingerprint.OfInputs(doc) <> inputs Then
        Throw New Refusal("A parameter or the design file changed while the rule ran. Run it again.")
    End If
    Triggers.Complete(doc)
    notes.MarkVerified(Verdict.DutyLines(built, False), Verdict.Caveat(built), inputs)
    If New ModelDocument(doc).States.Count > 1 Then
        outcome &= " All model states share it, and it is built for the active one."
    End If
    Return outcome & vbLf & "Every check holds for this duty" & Verdict.Caveat(built) & ":" & vbLf & vbLf &
           String.Join(vbLf, Verdict.DutyLines(built, True)) & vbLf & vbLf & "The files are in " & folder
End Function
