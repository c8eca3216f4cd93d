//! Turns JSON into the syntax tree: which fields each node has, and of what kind (R1).

use clausewise_common::{Result, ruling, stack};

use crate::{
    Type,
    ast::{
        BuilderCall, Call, Document, Expression, ExpressionKind, Function, Name, Operator,
        Parameter, Statement, StatementKind,
    },
    fields::{Field, Fields, shape_error},
    json::{Json, Kind},
    literal::literal,
    names::{Names, quoted, touch_unusual},
};

type Read<T> = fn(&mut Names, &Fields) -> Result<T>;

const STATEMENTS: [(&str, Read<StatementKind>); 6] = [
    ("variableDeclaration", declaration),
    ("assignment", assignment),
    ("if", if_statement),
    ("forEach", for_each),
    ("return", return_statement),
    ("methodCall", |names, fields| call(names, fields).map(StatementKind::Call)),
];

const EXPRESSIONS: [(&str, Read<ExpressionKind>); 5] = [
    ("literal", literal_expression),
    ("variable", |names, fields| {
        name(names, fields.required("name")?).map(ExpressionKind::Variable)
    }),
    ("methodCall", |names, fields| call(names, fields).map(ExpressionKind::Call)),
    ("binaryOperation", binary_operation),
    ("builder", builder),
];

/// The types of variables and parameters: all but `null`.
const STORED_TYPES: &[(&str, Type)] = Type::ALL.split_at(Type::Null as usize).0;

pub(crate) fn document(source: &str, json: &Json) -> Result<Document> {
    let mut names = Names::default();
    let functions = Fields::read(json, "the document", |fields| {
        let functions = fields
            .required("automation_functions")
            .map_err(|missing| fields.peek("automationFunctions").map_or(missing, java_dialect))?;
        list(&mut names, functions, function)
    })?;
    let mut function_of_name = vec![None; names.count()];
    for (index, function) in functions.iter().enumerate() {
        function_of_name[function.name.number].get_or_insert(index);
    }
    Ok(Document { source: source.into(), functions, function_of_name })
}

fn java_dialect(functions: &Json) -> crate::Error {
    let message = "`automationFunctions` is the key of Brobot, this language's Java ancestor; \
                   the Qontinui DSL calls it `automation_functions`";
    shape_error(message, functions).with_note(
        "Brobot's dialect also has `returnType` for `return_type`, `int` for `integer`, \
         and other fields in declarations, assignments, loops and builders",
    )
}

fn function(names: &mut Names, json: &Json) -> Result<Function> {
    Fields::read(json, "a function", |fields| {
        // R3: `id` is optional; `name` and `statements` are not.
        let lacks = |key| fields.peek(key).is_none_or(|json| matches!(json.kind, Kind::Null));
        ruling::touch_if(["id", "name", "statements"].into_iter().any(lacks), 3);
        let description = fields.optional("description").map(Field::text).transpose()?;
        Ok(Function {
            id: fields.optional("id").map(id).transpose()?,
            name: name(names, fields.required("name")?)?,
            description: description.map(str::to_owned),
            return_type: fields.optional("return_type").map_or(Ok(None), return_type)?,
            parameters: optional_list(names, fields.optional("parameters"), parameter)?,
            statements: list(names, fields.required("statements")?, statement)?,
            misspells_return_type: fields.peek("returnType").is_some(),
        })
    })
}

fn id(field: Field) -> Result<i64> {
    let Kind::Number(spelling) = field.json.kind else {
        return Err(field.must_be("an integer", field.json.describe()));
    };
    spelling.parse().map_err(|_| {
        // R13: a whole number is no integer if it is too large, or spelled like `1.0`.
        ruling::touch_if(spelling.parse().is_ok_and(|number: f64| number.trunc() == number), 13);
        field.must_be("an integer of 64 bits", &quoted(spelling))
    })
}

fn parameter(names: &mut Names, json: &Json) -> Result<Parameter> {
    Fields::read(json, "a parameter", |fields| {
        let name = name(names, fields.required("name")?)?;
        Ok(Parameter { name, ty: type_name(fields.required("type")?, STORED_TYPES)? })
    })
}

fn statement(names: &mut Names, json: &Json) -> Result<Statement> {
    Fields::read(json, "this statement", |fields| {
        let read = fields.required("statementType")?.one_of(&STATEMENTS)?;
        Ok(Statement { at: json.span.start, kind: stack::descend(|| read(names, fields))? })
    })
}

fn declaration(names: &mut Names, fields: &Fields) -> Result<StatementKind> {
    Ok(StatementKind::Declaration {
        name: name(names, fields.required("variableName")?)?,
        ty: type_name(fields.required("variableType")?, STORED_TYPES)?,
        initial_value: optional_expression(names, fields.optional("initialValue"))?,
    })
}

fn assignment(names: &mut Names, fields: &Fields) -> Result<StatementKind> {
    Ok(StatementKind::Assignment {
        name: name(names, fields.required("variableName")?)?,
        value: expression(names, fields.required("value")?.json)?,
    })
}

fn if_statement(names: &mut Names, fields: &Fields) -> Result<StatementKind> {
    Ok(StatementKind::If {
        condition: expression(names, fields.required("condition")?.json)?,
        then: list(names, fields.required("thenStatements")?, statement)?,
        otherwise: optional_list(names, fields.optional("elseStatements"), statement)?,
    })
}

fn for_each(names: &mut Names, fields: &Fields) -> Result<StatementKind> {
    Ok(StatementKind::ForEach {
        name: name(names, fields.required("variableName")?)?,
        collection: expression(names, fields.required("collection")?.json)?,
        statements: list(names, fields.required("statements")?, statement)?,
    })
}

fn return_statement(names: &mut Names, fields: &Fields) -> Result<StatementKind> {
    optional_expression(names, fields.optional("value")).map(StatementKind::Return)
}

fn call(names: &mut Names, fields: &Fields) -> Result<Call> {
    Ok(Call {
        object: fields.optional("object").map(|field| name(names, field)).transpose()?,
        method: name(names, fields.required("method")?)?,
        arguments: optional_list(names, fields.optional("arguments"), expression)?,
    })
}

fn expression(names: &mut Names, json: &Json) -> Result<Expression> {
    Fields::read(json, "this expression", |fields| {
        let read = fields.required("expressionType")?.one_of(&EXPRESSIONS)?;
        Ok(Expression { at: json.span.start, kind: stack::descend(|| read(names, fields))? })
    })
}

fn optional_expression(names: &mut Names, field: Option<Field>) -> Result<Option<Expression>> {
    field.map(|field| expression(names, field.json)).transpose()
}

fn literal_expression(_: &mut Names, fields: &Fields) -> Result<ExpressionKind> {
    let ty = type_name(fields.required("valueType")?, &Type::ALL)?;
    Ok(ExpressionKind::Literal(literal(ty, fields.required("value")?.json)))
}

fn binary_operation(names: &mut Names, fields: &Fields) -> Result<ExpressionKind> {
    Ok(ExpressionKind::Binary {
        operator: fields.required("operator")?.one_of(&Operator::ALL)?,
        left: Box::new(expression(names, fields.required("left")?.json)?),
        right: Box::new(expression(names, fields.required("right")?.json)?),
    })
}

fn builder(names: &mut Names, fields: &Fields) -> Result<ExpressionKind> {
    let builder_type = fields.required("builderType")?;
    builder_type.text()?.split('.').for_each(touch_unusual);
    Ok(ExpressionKind::Builder {
        builder_type: any_name(names, builder_type)?,
        calls: list(names, fields.required("methodCalls")?, builder_call)?,
    })
}

fn builder_call(names: &mut Names, json: &Json) -> Result<BuilderCall> {
    Fields::read(json, "a builder's call", |fields| {
        Ok(BuilderCall {
            method: name(names, fields.required("method")?)?,
            arguments: optional_list(names, fields.optional("arguments"), expression)?,
        })
    })
}

fn name(names: &mut Names, field: Field) -> Result<Name> {
    touch_unusual(field.text()?);
    any_name(names, field)
}

/// R9: any text but the empty one is a name.
fn any_name(names: &mut Names, field: Field) -> Result<Name> {
    match field.text()? {
        "" => Err(field.must_be("a name", "empty")),
        text => Ok(names.name(text, field.json.span.start)),
    }
}

fn return_type(field: Field) -> Result<Option<Type>> {
    match field.text()? {
        "void" => Ok(None),
        _ => type_name(field, STORED_TYPES)
            .map(Some)
            .map_err(|error| error.with_note("a function that returns nothing is `void`")),
    }
}

fn type_name(field: Field, allowed: &[(&str, Type)]) -> Result<Type> {
    // R11: `null` stands only in a literal, and `void` only in `return_type`.
    let misplaced = matches!(field.text()?, "null" | "void");
    field.one_of(allowed).inspect_err(|_| ruling::touch_if(misplaced, 11))
}

fn list<T>(
    names: &mut Names,
    field: Field,
    item: fn(&mut Names, &Json) -> Result<T>,
) -> Result<Vec<T>> {
    let items = field.items()?;
    // R8: any list may be empty, though the specification shows it only of `arguments`.
    ruling::touch_if(items.is_empty() && field.key != "arguments", 8);
    items.iter().map(|json| item(names, json)).collect()
}

fn optional_list<T>(
    names: &mut Names,
    field: Option<Field>,
    item: fn(&mut Names, &Json) -> Result<T>,
) -> Result<Vec<T>> {
    field.map_or(Ok(Vec::new()), |field| list(names, field, item))
}
