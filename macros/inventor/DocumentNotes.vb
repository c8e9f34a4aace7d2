' What the document remembers. These are custom iProperties, since a parameter that a rule changes
' would trigger rules in its turn.
'
' Model states share the model, so they share these too. But only the active state's parameters can be
' watched, so no other is left saying "Verified".
Class DocumentNotes
    Public Const Status As String = "Hoistwright status"
    Public Const BuiltFor As String = "Hoistwright built for"
    Public Const Rating As String = "Hoistwright rating"
    Public Const InputsHash As String = "Hoistwright inputs hash"
    Public Const StepName As String = "Hoistwright file"
    Public Const StepHash As String = "Hoistwright file hash"
    Private Const Verified As String = "Verified when last built, for "
    Private Const OutOfDate As String = "OUT OF DATE: "
    Private Const Withdrawn As String = "none"
    Private Const Longest As Integer = 250
    Private ReadOnly doc As Inventor.Document
    Private ReadOnly customSet As Inventor.PropertySet

    Sub New(owner As Inventor.Document)
        doc = owner
        customSet = doc.PropertySets.Item("Inventor User Defined Properties")
    End Sub

    ' Whether some model state says "Verified", or may come to.
    Function HasVerdict() As Boolean
        Return Find(Status) IsNot Nothing AndAlso
               (Stored(InputsHash) <> Withdrawn OrElse Stored(Status).StartsWith(Verified))
    End Function

    ' Until the next build succeeds.
    Sub MarkOutOfDate(cause As String)
        Store(Status, OutOfDate & cause.Replace(vbCr, "").Replace(vbLf, " "))
        Store(InputsHash, Withdrawn)
    End Sub

    Sub MarkVerified(duty As List(Of String), caveat As String, inputs As String)
        Store(BuiltFor, String.Join("; ", duty))
        Store(Rating, duty(0) & caveat)
        Store(InputsHash, inputs)
        ShowFor(inputs)
    End Sub

    ' Sets the status by whether the model was built for these inputs. One that is right is not written
    ' again, so that opening a document does not change it.
    Sub ShowFor(inputs As String)
        Dim states As Inventor.ModelStates = New ModelDocument(doc).States
        Dim wanted As String = OutOfDate & "a parameter or the design file has changed; run the rule Hoistwright"
        If inputs = Stored(InputsHash) Then wanted = Verified & Stored(Rating)
        ' With its name, since a new state starts with a copy of another's status.
        If states.Count > 1 Then wanted &= " (" & states.ActiveModelState.Name & ")"
        If Stored(Status) = Cut(wanted) Then Return
        If states.Count > 1 Then
            Store(Status, OutOfDate & "this model state is not active; activate it to compare it with the model")
        End If
        Write(Status, Cut(wanted), MemberEditScopeEnum.kEditActiveMember)
    End Sub

    Function Stored(name As String) As String
        Dim note As Inventor.Property = Find(name)
        Return If(note Is Nothing, "", CStr(note.Value))
    End Function

    Sub Store(name As String, content As String)
        Write(name, If(name = StepName, content, Cut(content)), MemberEditScopeEnum.kEditAllMembers)
    End Sub

    Private Sub Write(name As String, content As String, scope As MemberEditScopeEnum)
        Using New EditScope(doc, scope)
            Dim note As Inventor.Property = Find(name)
            If note Is Nothing Then
                customSet.Add(content, name)
            Else
                note.Value = content
            End If
        End Using
    End Sub

    ' Between words, so that no figure loses its last digits.
    Private Shared Function Cut(content As String) As String
        If content.Length <= Longest Then Return content
        Return content.Substring(0, System.Math.Max(content.LastIndexOf(" "c, Longest - 4), 0)) & " ..."
    End Function

    Private Function Find(name As String) As Inventor.Property
        For Each note As Inventor.Property In customSet
            If note.Name = name Then Return note
        Next
        Return Nothing
    End Function
End Class
