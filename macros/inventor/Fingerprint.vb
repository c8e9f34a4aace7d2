' Tells whether what a build read or wrote has changed since.
Class Fingerprint
    ' The active model state's parameters, and the design file.
    Shared Function OfInputs(doc As Inventor.Document) As String
        Dim duty As New DutyReader(doc)
        Dim lines As New List(Of String)
        For Each held As Inventor.Parameter In duty.Watched()
            lines.Add(String.Format(System.Globalization.CultureInfo.InvariantCulture, "{0}={1:G13} {2}",
                                    held.Name, held.Value, held.Units))
        Next
        lines.Sort(System.StringComparer.Ordinal)
        lines.Add(OfFile(duty.DesignFile()))
        Return OfBytes(System.Text.Encoding.UTF8.GetBytes(String.Join(vbLf, lines)))
    End Function

    ' "" if there is no such file.
    Shared Function OfFile(fullName As String) As String
        Return If(System.IO.File.Exists(fullName), OfBytes(System.IO.File.ReadAllBytes(fullName)), "")
    End Function

    Private Shared Function OfBytes(content As Byte()) As String
        Using hasher As System.Security.Cryptography.SHA256 = System.Security.Cryptography.SHA256.Create()
            Return System.Convert.ToBase64String(hasher.ComputeHash(content))
        End Using
    End Function
End Class
