//! The syntax tree: arenas of nodes with spans. It holds a model with its includes and data.
//!
//! Round brackets, annotations and units on an expression lie in side tables, so a pass that does
//! not care about them matches straight through.

use std::ops::{Index, IndexMut};

use rustc_hash::{FxHashMap, FxHashSet};

use super::{BinaryOp, Symbol, UnaryOp};
use crate::int_set::IntSet;
use crate::source::Span;

macro_rules! arena_ids {
    ($($id:ident: $node:ident in $arena:ident by $add:ident;)+) => {$(
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $id(pub(super) u32);

        impl Index<$id> for Ast {
            type Output = $node;
            #[inline]
            fn index(&self, id: $id) -> &$node {
                &self.$arena[id.0 as usize]
            }
        }

        impl IndexMut<$id> for Ast {
            #[inline]
            fn index_mut(&mut self, id: $id) -> &mut $node {
                &mut self.$arena[id.0 as usize]
            }
        }

        impl Ast {
            pub(super) fn $add(&mut self, node: $node) -> $id {
                self.$arena.push(node);
                $id(self.$arena.len() as u32 - 1)
            }
        }
    )+};
}

arena_ids! {
    ExprId: Expr in exprs by add_expr;
    DeclId: Decl in decls by add_decl;
    TypeId: TypeExpr in types by add_type;
    FunctionId: Function in functions by add_function;
    UnitId: UnitExpr in units by add_unit;
}

#[derive(Default)]
pub struct Ast {
    pub items: Vec<Item>,
    /// Names in items that could not be read. Such an item may have declared them.
    pub unread_names: FxHashSet<Symbol>,
    /// The keys of JSON data that assign nothing.
    pub ignored_keys: Vec<(Symbol, Span)>,
    pub(super) exprs: Vec<Expr>,
    pub(super) decls: Vec<Decl>,
    pub(super) types: Vec<TypeExpr>,
    pub(super) functions: Vec<Function>,
    pub(super) units: Vec<UnitExpr>,
    pub(super) brackets: FxHashMap<ExprId, Span>,
    pub(super) annotations: FxHashMap<ExprId, Vec<ExprId>>,
    pub(super) unit_tags: FxHashMap<ExprId, Vec<UnitTag>>,
}

impl Ast {
    pub(super) fn next_expr(&self) -> ExprId {
        ExprId(self.exprs.len() as u32)
    }

    pub(super) fn add_leaf(&mut self, kind: ExprKind, span: Span) -> ExprId {
        self.add_expr(Expr { kind, span, first: self.next_expr() })
    }
}

pub struct Item {
    /// Without the closing semicolon.
    pub span: Span,
    pub kind: ItemKind,
}

pub enum ItemKind {
    Include {
        name: Box<str>,
        name_span: Span,
    },
    /// A variable, a parameter, an enum or a type alias.
    Decl(DeclId),
    Assign {
        name: Symbol,
        name_span: Span,
        value: ExprId,
    },
    Constraint(ExprId),
    Solve {
        goal: Goal,
        annotations: Box<[ExprId]>,
    },
    Output {
        section: Option<ExprId>,
        value: ExprId,
    },
    Function(FunctionId),
    Unit(UnitItem),
    /// `include "units.mzn"`, once it is known to mean the library's.
    UsualUnits {
        in_comment: bool,
    },
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Goal {
    Satisfy,
    Minimize(ExprId),
    Maximize(ExprId),
}

impl Goal {
    pub fn objective(self) -> Option<ExprId> {
        match self {
            Goal::Satisfy => None,
            Goal::Minimize(objective) | Goal::Maximize(objective) => Some(objective),
        }
    }
}

pub struct Decl {
    pub kind: DeclKind,
    /// `_` where the source gives none.
    pub name: Symbol,
    pub name_span: Span,
    pub span: Span,
    pub ty: Option<TypeId>,
    /// The definition, or a parameter's default.
    pub value: Option<ExprId>,
    pub annotations: Box<[ExprId]>,
}

impl Decl {
    /// The `S` of `i in S`.
    pub fn generator_source(&self) -> Option<ExprId> {
        if let DeclKind::Generator { source } = self.kind { Some(source) } else { None }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DeclKind {
    Global,
    Enum,
    Alias,
    Local,
    Parameter,
    /// The name in `ann: name` after a function's parameters.
    Capture,
    /// The `i` of `i in S`, in a comprehension or in `array[i in S]`.
    Generator {
        source: ExprId,
    },
    /// The `i` of `i = e` among generators. Its `value` is `e`.
    Abbreviation,
}

pub struct Function {
    pub kind: FunctionKind,
    pub name: Symbol,
    pub name_span: Span,
    pub parameters: Box<[DeclId]>,
    pub capture: Option<DeclId>,
    pub annotations: Box<[ExprId]>,
    pub body: Option<ExprId>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum FunctionKind {
    Returning(TypeId),
    Predicate,
    Test,
    Annotation,
}

/// A type-inst as it is written.
pub struct TypeExpr {
    pub span: Span,
    pub inst: Option<Inst>,
    pub opt: bool,
    pub kind: TypeKind,
    pub unit: Option<UnitTag>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Inst {
    Par,
    Var,
    Any,
}

pub enum TypeKind {
    Bool,
    Int,
    Float,
    String,
    Ann,
    /// A bare `any`.
    Inferred,
    /// `$T` or `$$E`, named with its dollars.
    Variable(Symbol),
    /// A set expression, an enum or an alias.
    Domain(ExprId),
    Set {
        element: TypeId,
        cardinality: Option<ExprId>,
    },
    /// `list of T` has no indices.
    Array {
        indices: Box<[IndexType]>,
        element: TypeId,
    },
    Tuple(Box<[TypeId]>),
    Record(Box<[(Symbol, TypeId)]>),
    Concat(TypeId, TypeId),
}

pub struct IndexType {
    pub ty: TypeId,
    /// The `c` of `array[c in S]`.
    pub binder: Option<DeclId>,
    /// The `p` of `array[p of P]`.
    pub unit_name: Option<UnitName>,
}

#[derive(Clone, Copy)]
pub struct UnitName {
    pub name: Symbol,
    /// From the name up to the index set.
    pub span: Span,
    pub in_comment: bool,
}

pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
    /// Subexpressions fill the arena from this one up to the expression itself.
    pub(super) first: ExprId,
}

pub enum ExprKind {
    /// Reported already.
    Error,
    /// A slot that is no part of the tree.
    Blank,
    Bool(bool),
    Int(i64),
    Float(f64),
    String(Box<str>),
    Infinity,
    Absent,
    Anonymous,
    Name(Symbol),
    /// The texts and the shown values, in order.
    Interpolation(Box<[ExprId]>),
    Set(Box<[ExprId]>),
    Array(Box<ArrayLiteral>),
    /// An array of plain numbers from a data file.
    Table(Box<Table>),
    /// A long set of plain integers inside a data file's literal.
    IntSet(Box<IntSet>),
    Tuple(Box<[ExprId]>),
    Record(Box<[Named]>),
    Comprehension(Box<Comprehension>),
    Access {
        array: ExprId,
        indices: Box<[ExprId]>,
    },
    Field {
        of: ExprId,
        field: Field,
    },
    If(Box<If>),
    Let {
        items: Box<[LetItem]>,
        body: ExprId,
    },
    Call(Box<Call>),
    Unary(UnaryOp, ExprId),
    Binary(BinaryOp, ExprId, ExprId),
    /// A range that lacks one end or both.
    OpenRange {
        op: BinaryOp,
        low: Option<ExprId>,
        high: Option<ExprId>,
    },
}

pub struct ArrayLiteral {
    /// The length of each dimension. Empty where index tuples give the shape.
    pub shape: Box<[usize]>,
    /// For each dimension, or for all at once as tuples, the indices that are written out.
    pub indices: Box<[Box<[ExprId]>]>,
    pub elements: Box<[ExprId]>,
}

pub struct Table {
    pub shape: Box<[usize]>,
    pub numbers: Numbers,
}

pub enum Numbers {
    Ints(Vec<i64>),
    Floats(Vec<f64>),
}

#[derive(Clone, Copy)]
pub struct Named {
    pub name: Symbol,
    pub name_span: Span,
    pub value: ExprId,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Field {
    /// Counted from 1.
    Position(usize),
    Name(Symbol),
}

pub struct Comprehension {
    pub is_set: bool,
    /// The `i` of `[i: e | ...]`.
    pub index: Option<ExprId>,
    pub body: ExprId,
    pub generators: Box<[Generator]>,
}

pub struct Generator {
    pub names: Box<[DeclId]>,
    pub source: ExprId,
    /// `i = e`, not `i in e`.
    pub is_abbreviation: bool,
    pub condition: Option<ExprId>,
}

pub struct If {
    /// Each condition with its result.
    pub branches: Box<[(ExprId, ExprId)]>,
    pub otherwise: Option<ExprId>,
}

#[derive(Clone, Copy)]
pub enum LetItem {
    Decl(DeclId),
    Constraint(ExprId),
}

pub struct Call {
    pub name: Symbol,
    pub name_span: Span,
    pub style: CallStyle,
    pub arguments: Box<[ExprId]>,
    pub named: Box<[Named]>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum CallStyle {
    Plain,
    /// `f(i in S)(e)`, whose one argument is a comprehension.
    Generator,
    /// ``a `f` b``.
    Infix,
    /// `F^-1(e)`.
    Inverse,
}

/// `@unit` on a type or an expression.
#[derive(Clone, Copy)]
pub struct UnitTag {
    pub unit: UnitId,
    /// From the `@` on, or the whole comment.
    pub span: Span,
    pub in_comment: bool,
}

pub struct UnitExpr {
    pub span: Span,
    pub kind: UnitKind,
}

#[derive(Clone, Copy)]
pub enum UnitKind {
    /// Reported already.
    Error,
    One,
    Name(Symbol),
    /// `$u` or `$$E`, named with its dollars.
    Variable(Symbol),
    Product(UnitId, UnitId),
    Quotient(UnitId, UnitId),
    Power(UnitId, i64),
    Coordinate(UnitId),
}

/// `unit type NAME = ...` or `unit DIMENSION: NAME = FACTOR @ ...`.
pub struct UnitItem {
    pub name: Symbol,
    pub name_span: Span,
    /// None where the item declares a dimension.
    pub dimension: Option<(Symbol, Span)>,
    pub factor: Option<ExprId>,
    pub definition: Option<UnitId>,
    pub in_comment: bool,
}
