' The STEP file as a reference model in an assembly or a part.
Class LinkedModel
    Private Const Unknown As String = "unknown"
    Private ReadOnly doc As Inventor.Document
    Private ReadOnly notes As DocumentNotes
    Private ReadOnly content As ModelDocument
    Private stepFile As String
    Private isPlaced As Boolean
    Private hashBefore As String

    Sub New(owner As Inventor.Document, ownerNotes As DocumentNotes)
        doc = owner
        notes = ownerNotes
        content = New ModelDocument(doc)
    End Sub

    ' Whether the STEP file is still the one that the model was last seen to show.
    Function IsAsBuilt() As Boolean
        Dim placedAs As String = notes.Stored(DocumentNotes.StepName)
        Dim source As String = System.IO.Path.Combine(System.IO.Path.GetDirectoryName(doc.FullFileName), placedAs)
        ' In a project that was copied, the link may still lead to the original's file.
        For Each descriptor As Inventor.FileDescriptor In doc.File.ReferencedFileDescriptors
            If Same(Tail(descriptor.FullFileName), placedAs) Then source = descriptor.FullFileName
        Next
        Return Fingerprint.OfFile(source) = notes.Stored(DocumentNotes.StepHash)
    End Function

    ' Before the build. Refuses if the document holds a model of ours that would not follow `target`.
    Sub Prepare(target As String)
        stepFile = target
        Dim placedAs As String = notes.Stored(DocumentNotes.StepName)
        For Each link As Inventor.ImportedComponent In content.Links
            Dim source As String = SourceOf(link)
            Dim lostItsFile As Boolean = source = "" AndAlso placedAs <> "" AndAlso
                                         link.Name.StartsWith(System.IO.Path.GetFileNameWithoutExtension(placedAs))
            If lostItsFile OrElse Same(Tail(source), Tail(target)) OrElse Same(Tail(source), placedAs) Then
                DemandLive(link, source)
                isPlaced = True
            End If
        Next
        If Not isPlaced Then Return
        ' The user's own pending changes must not pass for the reload.
        doc.Update2(True)
        hashBefore = Fingerprint.OfFile(stepFile)
    End Sub

    ' After the build. Returns what it did, and refuses unless the model is that of the file.
    Function PlaceOrRefresh() As String
        If Not System.IO.File.Exists(stepFile) Then Throw New Refusal("The build did not write " & stepFile)
        Dim hash As String = Fingerprint.OfFile(stepFile)
        Dim wasCurrent As Boolean = hash = hashBefore AndAlso hash = notes.Stored(DocumentNotes.StepHash)
        If Not wasCurrent Then notes.Store(DocumentNotes.StepHash, Unknown)
        Dim outcome As String = If(wasCurrent, "The model is unchanged.", "The model is refreshed.")
        If Not isPlaced Then outcome = Place()
        Dim geometryBefore As String = content.GeometryVersion()
        If Not doc.Update2(True) Then
            Throw New Refusal("The STEP file is built, but Inventor reports errors in updating the document. " &
                              "Mend them, and run the rule again.")
        End If
        If isPlaced AndAlso Not wasCurrent AndAlso Not HasReloaded(geometryBefore) Then
            If hash <> hashBefore OrElse Not UserSawReload() Then
                Throw New Refusal("The STEP file is built, but Inventor was not seen to reload it. Update the " &
                                  "document or reopen it, and run the rule again. Or delete the reference " &
                                  "model, and the rule places it anew.")
            End If
            outcome = "You have confirmed that the model is refreshed."
        End If
        notes.Store(DocumentNotes.StepName, Tail(stepFile))
        notes.Store(DocumentNotes.StepHash, hash)
        Return outcome
    End Function

    Private Function Place() As String
        Dim wasPlaced As Boolean = notes.Stored(DocumentNotes.StepName) <> ""
        Dim definition As Inventor.ImportedGenericComponentDefinition =
            CType(content.Links.CreateDefinition(stepFile), Inventor.ImportedGenericComponentDefinition)
        definition.ReferenceModel = True
        definition.IncludeAll()
        content.Links.Add(CType(definition, Inventor.ImportedComponentDefinition))
        notes.Store(DocumentNotes.StepName, Tail(stepFile))
        Return If(wasPlaced, "The model is placed anew. Delete any unlinked copy of the earlier one.", "The model is placed.")
    End Function

    Private Sub DemandLive(link As Inventor.ImportedComponent, source As String)
        If Not link.LinkedToFile OrElse link.SuppressLinkToFile Then
            Throw New Refusal("The link of " & link.Name & " is broken or suppressed. Restore it, or delete " &
                              "that model, and run the rule again.")
        End If
        If Same(source, stepFile) Then Return
        ' In a project that has moved, the definition may still name the old place.
        If Same(Tail(source), Tail(stepFile)) Then
            For Each descriptor As Inventor.FileDescriptor In doc.File.ReferencedFileDescriptors
                If Same(descriptor.FullFileName, stepFile) Then Return
            Next
        End If
        Throw New Refusal(link.Name & " refers to " & source & ", but this design is built as " & stepFile &
                          ". The machine, its prefix, or the document's name or place has changed. Undo that, " &
                          "or delete that model, and run the rule again.")
    End Sub

    ' A new version is evidence only if an update with nothing to do leaves it alone.
    Private Function HasReloaded(geometryBefore As String) As Boolean
        Dim geometryAfter As String = content.GeometryVersion()
        doc.Update2(True)
        Return geometryAfter <> geometryBefore AndAlso geometryAfter = content.GeometryVersion()
    End Function

    Private Function UserSawReload() As Boolean
        Return MessageBox.Show("The rule did not see Inventor reload " & stepFile & ". Have you updated or " &
                               "reopened the document since that file was built, and does the model show it?",
                               "Hoistwright", MessageBoxButtons.YesNo, MessageBoxIcon.Question,
                               MessageBoxDefaultButton.Button2) = DialogResult.Yes
    End Function

    Private Shared Function SourceOf(link As Inventor.ImportedComponent) As String
        Try
            Return If(link.Definition.FullFileName, "")
        Catch failure As System.Exception When Not link.LinkedToFile
            Return ""
        End Try
    End Function

    ' The build folder's name, step and the file's name: what stays when a project moves.
    Private Shared Function Tail(fullName As String) As String
        Return Regex.Match(fullName.Replace("\", "/"), "[^/]+/[^/]+/[^/]+$").Value
    End Function

    Private Shared Function Same(one As String, other As String) As Boolean
        Return one <> "" AndAlso String.Equals(one, other, System.StringComparison.OrdinalIgnoreCase)
    End Function
End Class
