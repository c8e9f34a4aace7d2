' A failure whose message tells the user what to do.
Class Refusal
    Inherits System.Exception

    Sub New(cause As String)
        MyBase.New(cause)
    End Sub
End Class
