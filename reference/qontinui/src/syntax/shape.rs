//! Turns JSON into the syntax tree: which fields each node has, and of what kind (R1).

use clausewise_common::{Result, stack};

use super::{
    fields::{Field, Fields},
    json::Json,
    literal::literal,
    names::Names,
};
use crate::{
    Type,
    ast::{
        BuilderCall, Call, Document, Expression, ExpressionKind, Function, Name, Operator,
        Parameter, Statement, StatementKind,
    },
    errors::syntax,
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

/// The types of variables, parameters and results. R11: `null` stands only in a literal.
const STORED_TYPES: &[(&str, Type)] = Type::ALL.split_at(Type::Null as usize).0;

pub(crate) fn document(source: &str, json: &Json) -> Result<Document> {
    let mut names = Names::default();
    let fields = Fields::of(json, "the document")?;
    let functions = fields.required("automation_functions").map_err(|missing| {
        fields.find("automationFunctions").map_or(missing, |field| syntax::java_dialect(field.json))
    })?;
    let functions = list(&mut names, functions, function)?;
    let mut function_of_name = vec![None; names.count()];
    for (index, function) in functions.iter().enumerate() {
        function_of_name[function.name.number].get_or_insert(index);
    }
    Ok(Document { source: source.into(), functions, function_of_name })
}

/// R3: only `name` and `statements` are required.
fn function(names: &mut Names, json: &Json) -> Result<Function> {
    let fields = Fields::of(json, "a function")?;
    let description = fields.optional("description").map(Field::text).transpose()?;
    Ok(Function {
        id: fields.optional("id").map(Field::integer).transpose()?,
        name: name(names, fields.required("name")?)?,
        description: description.map(str::to_owned),
        return_type: fields.optional("return_type").map_or(Ok(None), return_type)?,
        parameters: optional_list(names, fields.optional("parameters"), parameter)?,
        statements: list(names, fields.required("statements")?, statement)?,
        misspells_return_type: fields.find("returnType").is_some(),
    })
}

fn parameter(names: &mut Names, json: &Json) -> Result<Parameter> {
    let fields = Fields::of(json, "a parameter")?;
    Ok(Parameter {
        name: name(names, fields.required("name")?)?,
        ty: fields.required("type")?.one_of(STORED_TYPES)?,
    })
}

fn statement(names: &mut Names, json: &Json) -> Result<Statement> {
    let fields = Fields::of(json, "this statement")?;
    let read = fields.required("statementType")?.one_of(&STATEMENTS)?;
    Ok(Statement { at: json.span.start, kind: stack::descend(|| read(names, &fields))? })
}

fn declaration(names: &mut Names, fields: &Fields) -> Result<StatementKind> {
    Ok(StatementKind::Declaration {
        name: name(names, fields.required("variableName")?)?,
        ty: fields.required("variableType")?.one_of(STORED_TYPES)?,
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
    let fields = Fields::of(json, "this expression")?;
    let read = fields.required("expressionType")?.one_of(&EXPRESSIONS)?;
    Ok(Expression { at: json.span.start, kind: stack::descend(|| read(names, &fields))? })
}

fn optional_expression(names: &mut Names, field: Option<Field>) -> Result<Option<Expression>> {
    field.map(|field| expression(names, field.json)).transpose()
}

fn literal_expression(_: &mut Names, fields: &Fields) -> Result<ExpressionKind> {
    let ty = fields.required("valueType")?.one_of(&Type::ALL)?;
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
    Ok(ExpressionKind::Builder {
        builder_type: name(names, fields.required("builderType")?)?,
        calls: list(names, fields.required("methodCalls")?, builder_call)?,
    })
}

fn builder_call(names: &mut Names, json: &Json) -> Result<BuilderCall> {
    let fields = Fields::of(json, "a builder's call")?;
    Ok(BuilderCall {
        method: name(names, fields.required("method")?)?,
        arguments: optional_list(names, fields.optional("arguments"), expression)?,
    })
}

/// R9: any text but the empty one is a name.
fn name(names: &mut Names, field: Field) -> Result<Name> {
    match field.text()? {
        "" => Err(syntax::empty_name(field.key, field.json)),
        text => Ok(names.name(text, field.json.span.start)),
    }
}

fn return_type(field: Field) -> Result<Option<Type>> {
    match field.text()? {
        "void" => Ok(None),
        _ => field.one_of(STORED_TYPES).map(Some).map_err(syntax::with_void_advice),
    }
}

/// R8: any list may be empty.
fn list<T>(
    names: &mut Names,
    field: Field,
    item: fn(&mut Names, &Json) -> Result<T>,
) -> Result<Vec<T>> {
    field.items()?.iter().map(|json| item(names, json)).collect()
}

fn optional_list<T>(
    names: &mut Names,
    field: Option<Field>,
    item: fn(&mut Names, &Json) -> Result<T>,
) -> Result<Vec<T>> {
    field.map_or(Ok(Vec::new()), |field| list(names, field, item))
}
