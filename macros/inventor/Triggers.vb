' Puts the rule "Hoistwright out of date" on the document's events. iLogic has no call for that before
' Inventor 2027, so this writes the property set where it keeps them: a hundred ids for each event.
Class Triggers
    Private Const SetId As String = "{2C540830-0723-455E-A8E2-891722EB4C3E}"
    Private Const RuleName As String = "Hoistwright out of date"

    Shared Sub Complete(doc As Inventor.Document)
        If Not doc.PropertySets.PropertySetExists(SetId) Then doc.PropertySets.Add("_iLogicEventsRules", SetId)
        Attach(doc, "AfterDocOpen", 400)
        Attach(doc, "BeforeDocSave", 700)
        Attach(doc, "AfterAnyParamChange", 1000)
        Attach(doc, "AfterModelStateActivated", 2800)
        Attach(doc, "AfterAnyUserParamChange", 3000)
    End Sub

    ' After the user's own rules, which may change parameters.
    Private Shared Sub Attach(doc As Inventor.Document, eventName As String, firstId As Integer)
        Dim stored As Inventor.PropertySet = doc.PropertySets.Item(SetId)
        Dim place As Integer = 0
        For Each trigger As Inventor.Property In stored
            If trigger.PropId < firstId OrElse trigger.PropId >= firstId + 100 Then Continue For
            If CStr(trigger.Value).Contains(RuleName) Then Return
            place = System.Math.Max(place, trigger.PropId - firstId + 1)
        Next
        Using New EditScope(doc, MemberEditScopeEnum.kEditAllMembers)
            stored.Add("file://" & RuleName, eventName & place, firstId + place)
        End Using
    End Sub
End Class
