' Until it is disposed of, edits go to all model states or to the active one, whatever the user chose.
Class EditScope
    Implements System.IDisposable
    ' By name, since it is new in Inventor 2026, and a rule must compile in earlier versions too.
    Private Const InEdit As String = "ModelStatesInEdit"
    Private ReadOnly states As Inventor.ModelStates
    Private ReadOnly usersScope As MemberEditScopeEnum
    Private ReadOnly usersSelection As Object

    Sub New(doc As Inventor.Document, wanted As MemberEditScopeEnum)
        states = New ModelDocument(doc).States
        If states.Count < 2 Then Return
        usersScope = states.MemberEditScope
        If usersScope <> MemberEditScopeEnum.kEditActiveMember AndAlso
           usersScope <> MemberEditScopeEnum.kEditAllMembers Then
            usersSelection = CallByName(states, InEdit, CallType.Get)
        End If
        states.MemberEditScope = wanted
    End Sub

    Sub Dispose() Implements System.IDisposable.Dispose
        If usersSelection IsNot Nothing Then
            CallByName(states, InEdit, CallType.Let, New Object() {usersSelection})
        ElseIf states.Count > 1 Then
            states.MemberEditScope = usersScope
        End If
    End Sub
End Class
