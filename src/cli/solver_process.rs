//! The hidden command that runs the solver for a parent process.

use std::process::{self, ExitCode};

use super::Failure;
use crate::eval::{Limits, Reason};
use crate::flat::Flat;
use crate::lower;
use crate::model::SolverLibrary;
use crate::solve::{self, Program, Request, Status};
use crate::source::{FileId, Span};

pub(super) fn run() -> Result<ExitCode, Failure> {
    solve::serve_parent(|| process::exit(1), translate)
        .map_err(|error| Failure(format!("this command is for mzn-lint's own use: {error}")))?;
    Ok(ExitCode::SUCCESS)
}

/// It needs no deadline, since the parent ends this process.
fn translate(flat: Flat, program: &Program, request: &Request) -> Result<Flat, Status> {
    let library = SolverLibrary::load(&program.library_folders, &program.library_options);
    let limits = Limits { megabytes: request.megabytes, ..Limits::default() };
    lower::for_solver(flat, library.as_ref(), limits).map_err(|stop| {
        let span = stop.finding(Span::new(FileId::FIRST, 0..0)).span;
        let file = library
            .as_ref()
            .filter(|_| span.file != FileId::FIRST)
            .map(|it| it.model.sources.file(span.file));
        match file {
            _ if stop.reason() == Reason::OutOfMemory => Status::Unknown(stop.message().into()),
            Some(file) => Status::Refused(format!(
                "the solver's library stopped at {}:{}: {}",
                file.path().display(),
                file.position(span.range().start).line,
                stop.message()
            )),
            None => Status::Refused(stop.message().into()),
        }
    })
}
