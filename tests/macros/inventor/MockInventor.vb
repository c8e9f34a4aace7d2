' The Inventor objects that the rules use, with the signatures of Autodesk's API help.
' Their state is a JSON file, which mock_inventor.py writes before a run and reads after it.
Imports System.Collections.Generic
Imports System.Text.Json.Nodes

Namespace Inventor
    Public Module Scene
        Public State As JsonNode

        Sub Record(line As String)
            State("calls").AsArray().Add(JsonValue.Create(line))
        End Sub

        Function Flag(name As String) As Boolean
            Return State(name).GetValue(Of Boolean)()
        End Function

        Function Contents(name As String) As String
            Return Convert.ToHexString(Security.Cryptography.SHA256.HashData(IO.File.ReadAllBytes(name)))
        End Function

        ' The iProperties of each model state that an edit reaches.
        Function NotesInEdit() As List(Of JsonNode)
            Dim scope = State("scope").ToString()
            Dim chosen = State("in_edit").AsArray().Select(Function(name) name.ToString())
            Dim reached = State("other_states").AsObject().Where(
                Function(other) scope = "kEditAllMembers" OrElse (scope = "kEditMultipleMembers" AndAlso chosen.Contains(other.Key)))
            Return reached.Select(Function(other) other.Value("notes")).Append(State("notes")).ToList()
        End Function

        Sub ChangeGeometry()
            State("geometry") = JsonValue.Create(State("geometry").GetValue(Of Integer)() + 1)
        End Sub
    End Module

    Public Enum DocumentTypeEnum
        kPartDocumentObject
        kAssemblyDocumentObject
        kDrawingDocumentObject
    End Enum

    Public Enum MemberEditScopeEnum
        kEditActiveMember
        kEditAllMembers
        kEditMultipleMembers
    End Enum

    Public Enum UnitsTypeEnum
        kUnitlessUnits
        kMillimeterLengthUnits
        kMeterLengthUnits
        kKilogramMassUnits
        kSecondTimeUnits
        kNewtonForceUnits
        kDegreeAngleUnits
        kRPMAngularVelocityUnits
        kPascalPressureUnits
        kWattPowerUnits
    End Enum

    ' Inventor has these names, which hide those of .NET.
    Public Class Path
    End Class
    Public Class Environment
    End Class

    Public Class Document
        Public ReadOnly DocumentType As DocumentTypeEnum =
            [Enum].Parse(Of DocumentTypeEnum)("k" & State("kind").ToString() & "DocumentObject")
        Public ReadOnly FullFileName As String = State("path").ToString()
        Public ReadOnly UnitsOfMeasure As New UnitsOfMeasure
        Public ReadOnly PropertySets As New PropertySets
        Public ReadOnly File As New File

        Function Update2(Optional AcceptErrorsAndContinue As Boolean = True) As Boolean
            Record("Update2")
            If Flag("pending_edit") OrElse Flag("restless") Then ChangeGeometry()
            State("pending_edit") = JsonValue.Create(False)
            For Each link In State("links").AsArray()
                Dim found = link("found").ToString()
                If Flag("reloads") AndAlso IO.File.Exists(found) AndAlso link("shows").ToString() <> Contents(found) Then
                    link("shows") = JsonValue.Create(Contents(found))
                    ChangeGeometry()
                End If
            Next
            Return Flag("updates_cleanly")
        End Function
    End Class

    Public Class AssemblyDocument
        Inherits Document
        Public ReadOnly ComponentDefinition As New AssemblyComponentDefinition
    End Class

    Public Class PartDocument
        Inherits Document
        Public ReadOnly ComponentDefinition As New PartComponentDefinition
    End Class

    Public MustInherit Class ComponentDefinition
        Public ReadOnly Parameters As New Parameters
        ReadOnly Property ModelGeometryVersion As String
            Get
                Return State("geometry").ToString()
            End Get
        End Property
    End Class

    Public Class AssemblyComponentDefinition
        Inherits ComponentDefinition
        Public ReadOnly ImportedComponents As New ImportedComponents
        Public ReadOnly ModelStates As New ModelStates
    End Class

    Public Class PartComponentDefinition
        Inherits ComponentDefinition
        Public ReadOnly ReferenceComponents As New ReferenceComponents
        Public ReadOnly ModelStates As New ModelStates
    End Class

    Public Class ModelStates
        Public ReadOnly Count As Integer = State("other_states").AsObject().Count + 1
        Public ReadOnly ActiveModelState As New ModelState

        Property MemberEditScope As MemberEditScopeEnum
            Get
                Return [Enum].Parse(Of MemberEditScopeEnum)(State("scope").ToString())
            End Get
            Set(scope As MemberEditScopeEnum)
                State("scope") = JsonValue.Create(scope.ToString())
                State("in_edit") = New JsonArray
            End Set
        End Property

        Property ModelStatesInEdit As ObjectCollection
            Get
                Return New ObjectCollection With {.Names = State("in_edit").DeepClone()}
            End Get
            Set(chosen As ObjectCollection)
                State("scope") = JsonValue.Create("kEditMultipleMembers")
                State("in_edit") = chosen.Names
            End Set
        End Property
    End Class

    Public Class ModelState
        Public ReadOnly Name As String = State("active").ToString()
    End Class

    Public Class ObjectCollection
        Friend Names As JsonNode
    End Class

    Public Class ReferenceComponents
        Public ReadOnly ImportedComponents As New ImportedComponents
    End Class

    Public Class File
        Public ReadOnly ReferencedFileDescriptors As IEnumerable =
            State("links").AsArray().Select(Function(link) New FileDescriptor With {.FullFileName = link("found").ToString()})
    End Class

    Public Class FileDescriptor
        Public FullFileName As String
    End Class

    Public Class ImportedComponents
        Function GetEnumerator() As IEnumerator
            Return State("links").AsArray().Select(Function(link) New ImportedComponent(link)).GetEnumerator()
        End Function

        Function CreateDefinition(FullFileName As String) As ImportedComponentDefinition
            Record("CreateDefinition")
            Return New ImportedGenericComponentDefinition With {.FullFileName = FullFileName}
        End Function

        Function Add(Definition As ImportedComponentDefinition) As ImportedComponent
            Record("Add")
            Dim link As New JsonObject
            link("defined") = JsonValue.Create(Definition.FullFileName)
            link("found") = JsonValue.Create(Definition.FullFileName)
            link("shows") = JsonValue.Create(Contents(Definition.FullFileName))
            link("linked") = JsonValue.Create(CType(Definition, ImportedGenericComponentDefinition).ReferenceModel)
            link("suppressed") = JsonValue.Create(False)
            State("links").AsArray().Add(CType(link, JsonNode))
            ChangeGeometry()
            Return New ImportedComponent(link)
        End Function
    End Class

    Public Class ImportedComponent
        Public ReadOnly Name As String
        Public ReadOnly Definition As ImportedComponentDefinition
        Public ReadOnly LinkedToFile, SuppressLinkToFile As Boolean

        Sub New(link As JsonNode)
            Definition = New ImportedGenericComponentDefinition With {.FullFileName = link("defined").ToString()}
            Name = IO.Path.GetFileName(link("found").ToString())
            If Definition.FullFileName = "" Then Definition = Nothing
            LinkedToFile = link("linked").GetValue(Of Boolean)()
            SuppressLinkToFile = link("suppressed").GetValue(Of Boolean)()
        End Sub
    End Class

    Public Class ImportedComponentDefinition
        Public FullFileName As String
    End Class

    Public Class ImportedGenericComponentDefinition
        Inherits ImportedComponentDefinition
        Public ReferenceModel As Boolean

        Sub IncludeAll()
            Record("IncludeAll")
        End Sub
    End Class

    Public Class Parameters
        Function GetEnumerator() As IEnumerator
            Return State("parameters").AsObject().Select(Function(held) New Parameter(held.Key, held.Value)).GetEnumerator()
        End Function
    End Class

    Public Class Parameter
        Public ReadOnly Name, Units As String
        Public ReadOnly Value As Object

        Sub New(label As String, given As JsonNode)
            Name = label
            If TypeOf given Is JsonArray Then
                Units = given(1).ToString()
                Value = given(0).GetValue(Of Double)() * State("units")(Units)(1).GetValue(Of Double)()
            ElseIf given.GetValueKind() = Text.Json.JsonValueKind.String Then
                Units = "Text"
                Value = given.ToString()
            Else
                Units = "Boolean"
                Value = given.GetValue(Of Boolean)()
            End If
        End Sub
    End Class

    ' State("units") gives each unit's dimension, and its size in database units.
    Public Class UnitsOfMeasure
        Function GetStringFromType(UnitsType As UnitsTypeEnum) As String
            Return State("unit_names")(UnitsType.ToString()).ToString()
        End Function

        Function CompatibleUnits(Expression1 As String, UnitsSpecifier1 As Object, Expression2 As String, UnitsSpecifier2 As Object) As Boolean
            Return UnitOf(Expression1, UnitsSpecifier1)(0).ToString() = UnitOf(Expression2, UnitsSpecifier2)(0).ToString()
        End Function

        Function GetValueFromExpression(Expression As String, UnitsSpecifier As Object) As Object
            Return UnitOf(Expression, UnitsSpecifier)(1).GetValue(Of Double)()
        End Function

        Private Function UnitOf(expression As String, specifier As Object) As JsonNode
            If expression <> "1 " & CStr(specifier) Then Throw New NotSupportedException(expression)
            Return State("units")(CStr(specifier))
        End Function
    End Class

    ' State("triggers") is iLogic's set, if there is one. It gives each property's id and value.
    Public Class PropertySets
        Private Const TriggersId As String = "{2C540830-0723-455E-A8E2-891722EB4C3E}"

        Function PropertySetExists(PropertySetName As String) As Boolean
            Return PropertySetName = TriggersId AndAlso State("triggers") IsNot Nothing
        End Function

        Function Item(Index As Object) As PropertySet
            If PropertySetExists(CStr(Index)) Then Return New TriggerSet
            If CStr(Index) <> "Inventor User Defined Properties" Then Throw New ArgumentException(CStr(Index))
            Return New PropertySet
        End Function

        Function Add(Name As String, Optional InternalName As Object = Nothing) As PropertySet
            If CStr(InternalName) <> TriggersId OrElse PropertySetExists(TriggersId) Then Throw New ArgumentException(Name)
            State("triggers") = New JsonObject
            Return New TriggerSet
        End Function
    End Class

    Public Class PropertySet
        Overridable Function GetEnumerator() As IEnumerator
            Return State("notes").AsObject().Select(Function(note) New [Property] With {.Name = note.Key}).GetEnumerator()
        End Function

        Overridable Function Add(PropValue As Object, Optional Name As Object = Nothing, Optional PropId As Object = Nothing) As [Property]
            If State("notes")(CStr(Name)) IsNot Nothing Then Throw New ArgumentException(CStr(Name))
            Dim added As New [Property] With {.Name = CStr(Name), .Value = PropValue}
            For Each other In State("other_states").AsObject()
                If other.Value("notes")(added.Name) Is Nothing Then other.Value("notes")(added.Name) = JsonValue.Create("")
            Next
            Return added
        End Function
    End Class

    Class TriggerSet
        Inherits PropertySet

        Overrides Function GetEnumerator() As IEnumerator
            Return State("triggers").AsObject().Select(
                Function(held) New [Property] With {.Name = held.Key, .PropId = held.Value(0).GetValue(Of Integer)()}).GetEnumerator()
        End Function

        Overrides Function Add(PropValue As Object, Optional Name As Object = Nothing, Optional PropId As Object = Nothing) As [Property]
            For Each held As [Property] In Me
                If held.Name = CStr(Name) OrElse held.PropId = CInt(PropId) Then Throw New ArgumentException(CStr(Name))
            Next
            State("triggers")(CStr(Name)) = New JsonArray(JsonValue.Create(CInt(PropId)), JsonValue.Create(CStr(PropValue)))
            Return New [Property] With {.Name = CStr(Name), .PropId = CInt(PropId)}
        End Function
    End Class

    Public Class [Property]
        Public Name As String
        Public PropId As Integer
        Property Value As Object
            Get
                Return If(PropId = 0, State("notes")(Name), State("triggers")(Name)(1)).ToString()
            End Get
            Set(content As Object)
                If Flag("read_only") Then Throw New UnauthorizedAccessException("read-only")
                If Name = "Hoistwright status" Then Record("status " & CStr(content).Split(" "c)(0))
                ChangeGeometry() ' The help says only that the version changes when the document does.
                For Each notes In NotesInEdit()
                    notes(Name) = JsonValue.Create(CStr(content))
                Next
            End Set
        End Property
    End Class
End Namespace
