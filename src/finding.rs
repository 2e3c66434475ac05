//! What every pass reports: a finding, its evidence and its fixes.

use crate::source::Span;

/// How sure we are that the model is wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Severity {
    /// Often deliberate.
    Note,
    /// Probably wrong.
    Warning,
    /// MiniZinc refuses it, or it contradicts a unit annotation.
    Error,
}

/// What a fix does to the model's solutions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum FixKind {
    /// Keeps them.
    Equivalent,
    /// Changes them on purpose.
    Corrective,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Edit {
    pub span: Span,
    pub text: String,
}

impl Edit {
    pub fn new(span: Span, text: impl Into<String>) -> Edit {
        Edit { span, text: text.into() }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Fix {
    pub title: String,
    pub kind: FixKind,
    pub edits: Vec<Edit>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Label {
    pub span: Span,
    pub message: String,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Finding {
    pub rule: &'static str,
    pub severity: Severity,
    pub message: String,
    pub span: Span,
    /// The evidence. A label on `span` itself captions the underline.
    pub related: Vec<Label>,
    /// What to write instead, where no fix says it.
    pub help: Option<String>,
    pub fixes: Vec<Fix>,
}

impl Finding {
    pub fn new(rule: &'static str, severity: Severity, span: Span, message: impl Into<String>) -> Finding {
        Finding {
            rule,
            severity,
            message: message.into(),
            span,
            related: Vec::new(),
            help: None,
            fixes: Vec::new(),
        }
    }

    pub fn error(rule: &'static str, span: Span, message: impl Into<String>) -> Finding {
        Finding::new(rule, Severity::Error, span, message)
    }

    pub fn warning(rule: &'static str, span: Span, message: impl Into<String>) -> Finding {
        Finding::new(rule, Severity::Warning, span, message)
    }

    pub fn note(rule: &'static str, span: Span, message: impl Into<String>) -> Finding {
        Finding::new(rule, Severity::Note, span, message)
    }

    /// Adds evidence. Places in the library are left out, since users cannot open them.
    pub fn label(mut self, span: Span, message: impl Into<String>) -> Finding {
        if !span.in_library() {
            self.related.push(Label { span, message: message.into() });
        }
        self
    }

    pub fn labels(self, labels: impl IntoIterator<Item = Label>) -> Finding {
        labels.into_iter().fold(self, |finding, label| finding.label(label.span, label.message))
    }

    pub fn help(mut self, text: impl Into<String>) -> Finding {
        self.help = Some(text.into());
        self
    }

    pub fn equivalent_fix(self, title: impl Into<String>, edits: Vec<Edit>) -> Finding {
        self.fix(title.into(), FixKind::Equivalent, edits)
    }

    pub fn corrective_fix(self, title: impl Into<String>, edits: Vec<Edit>) -> Finding {
        self.fix(title.into(), FixKind::Corrective, edits)
    }

    fn fix(mut self, title: String, kind: FixKind, edits: Vec<Edit>) -> Finding {
        self.fixes.push(Fix { title, kind, edits });
        self
    }
}
