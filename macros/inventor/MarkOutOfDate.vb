' Runs on the events that Triggers names. Compares the document with its last build, and builds nothing.
' This rule has not been run in Inventor: see docs/inventor.md.
Imports System.Collections.Generic
Imports System.Text.RegularExpressions

Sub Main()
    Dim doc As Inventor.Document = ThisDoc.FactoryDocument
    If Not ModelDocument.Accepts(doc) Then Return
    Dim notes As New DocumentNotes(doc)
    If Not notes.HasVerdict() Then Return
    Try
        Review(doc, notes)
    Catch failure As System.Exception
        Try
            notes.MarkOutOfDate("it could not be compared with its last build: " & failure.Message)
        Catch unwritable As System.Exception
            MessageBox.Show("The status of " & doc.FullFileName & " could not be written, so ignore it: " &
                            unwritable.Message, "Hoistwright")
        End Try
    End Try
End Sub

Sub Review(doc As Inventor.Document, notes As DocumentNotes)
    If notes.Stored(DocumentNotes.InputsHash) = "" Then
        notes.MarkOutOfDate("the parameters of its last build are not known; run the rule Hoistwright")
    ElseIf Not New LinkedModel(doc, notes).IsAsBuilt() Then
        notes.MarkOutOfDate("the STEP file has changed or is missing; run the rule Hoistwright")
    Else
        notes.ShowFor(Fingerprint.OfInputs(doc))
    End If
End Sub
