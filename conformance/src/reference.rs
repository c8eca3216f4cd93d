//! The reference interpreters, answering requests of the protocol.

use std::io::{self, BufRead, Write};

use clausewise_common::{Error, ruling};
use clausewise_corpus::{Editions, Op, Request, Ruling};
use serde_json::{Map, Value as Json, json};

use crate::languages::{self, Features};
use crate::protocol::{self, Hello, Line, Response, Support};

/// The reference's introduction: every language, with every feature.
pub fn hello() -> Hello {
    let offer = |language: &&dyn languages::Language| {
        let features = language.features().iter().map(|name| name.to_string()).collect();
        (language.name().to_owned(), Support { features })
    };
    Hello {
        protocol: protocol::VERSION,
        name: "clausewise".to_owned(),
        version: env!("CARGO_PKG_VERSION").to_owned(),
        languages: languages::ALL.iter().map(offer).collect(),
    }
}

/// The reference's response, in the default editions.
pub fn answer(request: &Request) -> Response {
    answer_in(&Editions::default(), request)
}

/// The reference's response in these editions.
pub fn answer_in(editions: &Editions, request: &Request) -> Response {
    let language = match languages::find(&request.language) {
        Ok(language) => language,
        Err(cause) => return Error::request(cause).into(),
    };
    let features = match Features::exactly(language, request.features.as_deref()) {
        Ok(features) => features.in_edition(editions.of(language.name())),
        Err(cause) => return Response::unsupported(cause),
    };
    match request.op {
        Op::Parse => language.parse(&request.source, &features).unwrap_or_else(Response::from),
        Op::Eval => language.eval(&request.source, request.input.as_ref(), &features),
    }
}

/// The reference's response, with the ids of the open rulings that decided it.
pub fn answer_with_rulings(request: &Request) -> (Response, Vec<String>) {
    let (response, numbers) = ruling::record(|| answer(request));
    (response, numbers.into_iter().map(|n| Ruling::id_of(&request.language, n)).collect())
}

/// Like [`answer_in`], with the ids of the open points that decided it.
pub fn answer_with_points(editions: &Editions, request: &Request) -> (Response, Vec<String>) {
    let (response, points) = ruling::record_points(|| answer_in(editions, request));
    (response, points.into_iter().map(|point| point.id(&request.language)).collect())
}

/// Acts as an adapter that gives the reference's responses, until `input` ends.
pub fn serve(input: impl BufRead, output: impl Write) -> io::Result<()> {
    serve_in(&hello(), answer_in, input, output)
}

/// Acts as an adapter that gives `answer`'s responses, until `input` ends. A malformed line gets
/// a `request` error.
pub fn serve_with(
    hello: &Hello,
    mut answer: impl FnMut(&Request) -> Response,
    input: impl BufRead,
    output: impl Write,
) -> io::Result<()> {
    serve_in(hello, |_, request| answer(request), input, output)
}

/// Like [`serve_with`], telling `answer` the edition that each request names.
pub fn serve_in(
    hello: &Hello,
    mut answer: impl FnMut(&Editions, &Request) -> Response,
    mut input: impl BufRead,
    mut output: impl Write,
) -> io::Result<()> {
    let refuse = |cause| Response::from(Error::request(cause)).into_json();
    let mut respond = |fields: Map<String, Json>| match fields.get("op").and_then(Json::as_str) {
        Some("hello") => json!(hello),
        _ => match read_request(fields) {
            Ok((editions, request)) => answer(&editions, &request).into_json(),
            Err(cause) => refuse(cause),
        },
    };
    while let Some(line) = protocol::read_line(&mut input)? {
        if matches!(line, Line::TooLong) {
            input.skip_until(b'\n')?;
        }
        let (id, response) = match line.request() {
            Ok(mut fields) => (fields.swap_remove("id").unwrap_or_default(), respond(fields)),
            Err(cause) => (Json::Null, refuse(cause)),
        };
        output.write_all(protocol::with_id(&id, &response).as_bytes())?;
        output.flush()?;
    }
    Ok(())
}

pub(crate) fn read_request(mut fields: Map<String, Json>) -> Result<(Editions, Request), String> {
    let edition = fields.swap_remove("edition").unwrap_or_default();
    let request = Request::from_json(Json::Object(fields))?;
    let editions = match edition {
        Json::Null => Editions::default(),
        Json::String(edition) => Editions::default().with(&request.language, &edition)?,
        _ => return Err("`edition` must be a string".to_owned()),
    };
    Ok((editions, request))
}
