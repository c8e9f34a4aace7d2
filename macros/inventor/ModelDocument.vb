' An assembly or a part, whose component definitions share no type that has these members.
Class ModelDocument
    Public ReadOnly Parameters As Inventor.Parameters
    Public ReadOnly Links As Inventor.ImportedComponents
    Public ReadOnly States As Inventor.ModelStates
    Private ReadOnly inAssembly As Inventor.AssemblyComponentDefinition
    Private ReadOnly inPart As Inventor.PartComponentDefinition

    Shared Function Accepts(doc As Inventor.Document) As Boolean
        Return doc IsNot Nothing AndAlso (doc.DocumentType = DocumentTypeEnum.kAssemblyDocumentObject OrElse
                                          doc.DocumentType = DocumentTypeEnum.kPartDocumentObject)
    End Function

    Sub New(doc As Inventor.Document)
        If doc.DocumentType = DocumentTypeEnum.kAssemblyDocumentObject Then
            inAssembly = CType(doc, Inventor.AssemblyDocument).ComponentDefinition
            Parameters = inAssembly.Parameters
            Links = inAssembly.ImportedComponents
            States = inAssembly.ModelStates
        Else
            inPart = CType(doc, Inventor.PartDocument).ComponentDefinition
            Parameters = inPart.Parameters
            Links = inPart.ReferenceComponents.ImportedComponents
            States = inPart.ModelStates
        End If
    End Sub

    Function GeometryVersion() As String
        Return If(inPart Is Nothing, inAssembly.ModelGeometryVersion, inPart.ModelGeometryVersion)
    End Function
End Class
