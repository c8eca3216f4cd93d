section: JSON Format Specification, Pretty Printing
level: must
ruling: QONTINUI-R3.name-only
rule: 'An indented function with only an id, a name and statements is complete: it takes nothing and returns nothing.'
cases:
  - name: indented
    source: "{\n \"automation_functions\": [\n  {\n   \"id\": 7,\n   \"name\": \"main\",\n   \"statements\": [\n    {\n     \"statementType\": \"variableDeclaration\",\n     \"variableName\": \"spare\",\n     \"variableType\": \"boolean\"\n    }\n   ]\n  }\n ]\n}"
    value: null
