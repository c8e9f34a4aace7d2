' Turns the document's parameters into the texts of --set.
Class DutyReader
    Public Const MachineSetting As String = "hoistwright_machine"
    Public Const DesignSetting As String = "hoistwright_design"
    Public Const OutputsSetting As String = "hoistwright_outputs"
    Public Const IgnoreSetting As String = "hoistwright_ignore"
    Private ReadOnly byName As New Dictionary(Of String, Inventor.Parameter)
    Private ReadOnly writer As QuantityWriter
    Private ReadOnly home As String

    Sub New(doc As Inventor.Document)
        For Each held As Inventor.Parameter In New ModelDocument(doc).Parameters
            byName(held.Name) = held
        Next
        writer = New QuantityWriter(doc.UnitsOfMeasure)
        home = System.IO.Path.GetDirectoryName(doc.FullFileName)
    End Sub

    ' Its full path, or "" if the document names none.
    Function DesignFile() As String
        Dim name As String = Setting(DesignSetting).Trim(""""c)
        Return If(name = "", "", System.IO.Path.Combine(home, name))
    End Function

    ' Every parameter that is a key or might be meant as one. Dimensions that nobody named are not.
    Function Watched() As List(Of Inventor.Parameter)
        Dim found As New List(Of Inventor.Parameter)
        Dim ignored As List(Of String) = IgnoredNames()
        For Each name As String In byName.Keys
            If Not Regex.IsMatch(name, "^d[0-9]+$") AndAlso Not ignored.Contains(name) Then found.Add(byName(name))
        Next
        Return found
    End Function

    ' One of the rule's own text parameters, or "" if the document lacks it.
    Function Setting(name As String) As String
        If Not byName.ContainsKey(name) Then Return ""
        If Not TypeOf byName(name).Value Is String Then Throw New Refusal(name & ": must be a text parameter")
        Return CStr(byName(name).Value).Trim()
    End Function

    ' KEY=VALUE for each duty key that has a parameter. All problems are reported together.
    Function Settings(keys As Json, hasDesignFile As Boolean) As List(Of String)
        Dim texts As New List(Of String)
        Dim problems As List(Of String) = Misnamed(keys)
        For Each dutyKey As Json In keys.Field("duty").Entries()
            Dim name As String = dutyKey.Field("key").Text()
            If byName.ContainsKey(name) Then
                Try
                    texts.Add(name & "=" & writer.Written(byName(name), dutyKey.Field("unit")))
                Catch problem As Refusal
                    problems.Add(name & ": " & problem.Message)
                End Try
            ElseIf name = keys.Field("main_key").Text() AndAlso Not hasDesignFile Then
                problems.Add(name & ": is missing, and has no default; add a parameter of that name")
            End If
        Next
        If problems.Count > 0 Then Throw New Refusal(String.Join(vbLf, problems))
        Return texts
    End Function

    ' Parameters that look as if they counted. Passing over one would size the machine for a default.
    Private Function Misnamed(keys As Json) As List(Of String)
        Dim known As New List(Of String)(New String() {MachineSetting, DesignSetting, OutputsSetting, IgnoreSetting})
        For Each dutyKey As Json In keys.Field("duty").Entries()
            known.Add(dutyKey.Field("key").Text())
        Next
        Dim ignored As List(Of String) = IgnoredNames()
        Dim problems As New List(Of String)
        For Each name As String In byName.Keys
            If known.Contains(name) AndAlso ignored.Contains(name) Then
                problems.Add(name & ": is a key, so " & IgnoreSetting & " cannot list it")
            ElseIf Not known.Contains(name) AndAlso Not ignored.Contains(name) Then
                Dim advice As String = AdviceOn(name, known, keys)
                If advice <> "" Then
                    problems.Add(name & ": is not read; " & advice & " If it is your own, list it in the " &
                                 "text parameter " & IgnoreSetting & ".")
                End If
            End If
        Next
        Return problems
    End Function

    Private Function IgnoredNames() As List(Of String)
        Return New List(Of String)(Regex.Split(Setting(IgnoreSetting), "[\s,;]+"))
    End Function

    Private Function AdviceOn(name As String, known As List(Of String), keys As Json) As String
        For Each section As String In New String() {"fixed", "factors"}
            For Each other As Json In keys.Field(section).Entries()
                If Plain(other.Field("key").Text()) = Plain(name) Then
                    Return other.Field("key").Text() & " belongs under [" & section & "] in the design file."
                End If
            Next
        Next
        Dim nearest As String = ""
        Dim least As Integer = Integer.MaxValue
        For Each candidate As String In known
            Dim slips As Integer = Distance(Plain(name), Plain(candidate))
            Dim near As Boolean = slips <= If(Plain(candidate).Length < 8, 1, 2)
            ' Such as rated_load_kg. Beside the key itself, that is a figure of the user's own.
            Dim extended As Boolean = candidate.Contains("_") AndAlso Not byName.ContainsKey(candidate) AndAlso
                                      Plain(name).Contains(Plain(candidate))
            If (near OrElse extended) AndAlso slips < least Then
                nearest = candidate
                least = slips
            End If
        Next
        If nearest <> "" Then Return "did you mean " & nearest & "?"
        Return If(Plain(name).StartsWith("hoistwright"), "the rule has no such setting.", "")
    End Function

    Private Shared Function Plain(name As String) As String
        Return name.ToLowerInvariant().Replace("_", "").Replace(".", "")
    End Function

    ' The letters to add, drop, change or swap with their neighbour, to get from one to the other.
    Private Shared Function Distance(one As String, other As String) As Integer
        Dim cost(one.Length, other.Length) As Integer
        For i As Integer = 0 To one.Length
            For j As Integer = 0 To other.Length
                Dim best As Integer = i + j
                If i > 0 AndAlso j > 0 Then
                    best = System.Math.Min(cost(i - 1, j), cost(i, j - 1)) + 1
                    best = System.Math.Min(best, cost(i - 1, j - 1) + If(one(i - 1) = other(j - 1), 0, 1))
                End If
                If i > 1 AndAlso j > 1 AndAlso one(i - 1) = other(j - 2) AndAlso one(i - 2) = other(j - 1) Then
                    best = System.Math.Min(best, cost(i - 2, j - 2) + 1)
                End If
                cost(i, j) = best
            Next
        Next
        Return cost(one.Length, other.Length)
    End Function
End Class
