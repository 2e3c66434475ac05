//! Ways to get around the tree, and tables keyed by its nodes.

use std::cell::OnceCell;
use std::marker::PhantomData;
use std::ops::{Index, IndexMut};

use super::*;
use crate::source::Span;

/// Runs one level of a recursion over the tree. Generated models nest deeper than any fixed stack.
pub fn deeper<T>(level: impl FnOnce() -> T) -> T {
    const MARGIN: usize = 128 << 10;
    thread_local!(static FIRST_FRAME: OnceCell<usize> = const { OnceCell::new() });
    // `stacker` reads `/proc` to find the stack's end, which a shallow run need not pay for.
    let frame = std::ptr::from_ref(&std::hint::black_box(0u8)).addr();
    let is_shallow = FIRST_FRAME.with(|first| first.get_or_init(|| frame).abs_diff(frame)) < MARGIN / 2;
    if is_shallow { level() } else { stacker::maybe_grow(MARGIN, 4 << 20, level) }
}

impl DeclId {
    /// Its place among `Ast::decl_ids`.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A value for each node of one arena.
pub struct NodeMap<Id, T>(Vec<T>, PhantomData<Id>);

macro_rules! node_maps {
    ($($id:ident in $arena:ident, $ids:ident;)+) => {$(
        impl<T: Clone> NodeMap<$id, T> {
            pub fn $arena(ast: &Ast, initial: T) -> Self {
                NodeMap(vec![initial; ast.$arena.len()], PhantomData)
            }
        }

        impl<T> Index<$id> for NodeMap<$id, T> {
            type Output = T;
            #[inline]
            fn index(&self, id: $id) -> &T {
                &self.0[id.0 as usize]
            }
        }

        impl<T> IndexMut<$id> for NodeMap<$id, T> {
            fn index_mut(&mut self, id: $id) -> &mut T {
                &mut self.0[id.0 as usize]
            }
        }

        impl Ast {
            /// In the order of reading, inner nodes first.
            pub fn $ids(&self) -> impl DoubleEndedIterator<Item = $id> + ExactSizeIterator + use<> {
                (0..self.$arena.len() as u32).map($id)
            }
        }
    )+};
}

node_maps! {
    ExprId in exprs, expr_ids;
    DeclId in decls, decl_ids;
}

impl Ast {
    pub fn function_ids(&self) -> impl Iterator<Item = FunctionId> + use<> {
        (0..self.functions.len() as u32).map(FunctionId)
    }

    pub fn type_ids(&self) -> impl Iterator<Item = TypeId> + use<> {
        (0..self.types.len() as u32).map(TypeId)
    }

    pub fn constraints(&self) -> impl Iterator<Item = ExprId> {
        self.items
            .iter()
            .filter_map(|item| if let ItemKind::Constraint(it) = item.kind { Some(it) } else { None })
    }

    /// A model with no solve item is to be satisfied.
    pub fn goal(&self) -> Goal {
        self.items
            .iter()
            .find_map(|item| if let ItemKind::Solve { goal, .. } = item.kind { Some(goal) } else { None })
            .unwrap_or(Goal::Satisfy)
    }

    /// Variables, parameters, enums and aliases.
    pub fn top_level_decls(&self) -> impl Iterator<Item = DeclId> {
        self.items
            .iter()
            .filter_map(|item| if let ItemKind::Decl(decl) = item.kind { Some(decl) } else { None })
    }

    /// The expression and all inside it, inner ones first.
    pub fn subtree(
        &self,
        expr: ExprId,
    ) -> impl DoubleEndedIterator<Item = ExprId> + ExactSizeIterator + use<> {
        (self[expr].first.0..expr.0 + 1).map(ExprId)
    }

    /// Whether `inner` is `outer` or lies inside it.
    pub fn encloses(&self, outer: ExprId, inner: ExprId) -> bool {
        self[outer].first <= inner && inner <= outer
    }

    pub fn is_bracketed(&self, expr: ExprId) -> bool {
        self.brackets.contains_key(&expr)
    }

    /// The span with any round brackets around it.
    pub fn outer_span(&self, expr: ExprId) -> Span {
        self.brackets.get(&expr).copied().unwrap_or(self[expr].span)
    }

    pub fn annotations(&self, expr: ExprId) -> &[ExprId] {
        self.annotations.get(&expr).map_or(&[], Vec::as_slice)
    }

    /// Innermost first.
    pub fn unit_tags(&self, expr: ExprId) -> &[UnitTag] {
        self.unit_tags.get(&expr).map_or(&[], Vec::as_slice)
    }

    /// How tightly the expression's own text holds together.
    pub fn precedence(&self, expr: ExprId) -> Precedence {
        match &self[expr].kind {
            // `'+'(a, b)`
            &ExprKind::Binary(_, left, right)
                if self[expr].span.start < self.outer_span(left).start
                    && self[expr].span.end > self.outer_span(right).end =>
            {
                Precedence::Atom
            }
            ExprKind::Binary(op, ..) | ExprKind::OpenRange { op, .. } => op.precedence(),
            ExprKind::Unary(UnaryOp::Not, _) => Precedence::Not,
            ExprKind::Unary(..) => Precedence::Sign,
            ExprKind::Let { .. } => Precedence::Let,
            ExprKind::Call(call) if call.style == CallStyle::Infix => Precedence::Default,
            _ => Precedence::Atom,
        }
    }

    /// The name of an annotation, written bare or as a call.
    pub fn head_name(&self, expr: ExprId) -> Option<Symbol> {
        match &self[expr].kind {
            ExprKind::Name(name) => Some(*name),
            ExprKind::Call(call) => Some(call.name),
            _ => None,
        }
    }

    pub fn find_annotation(&self, annotations: &[ExprId], name: &str) -> Option<ExprId> {
        annotations.iter().copied().find(|&it| self.head_name(it).is_some_and(|head| head == name))
    }

    /// The operands of a chain such as `a /\ b /\ c`, left to right.
    pub fn operands(&self, chain: ExprId, op: BinaryOp) -> Vec<ExprId> {
        let (mut found, mut pending) = (Vec::new(), vec![chain]);
        while let Some(expr) = pending.pop() {
            match self[expr].kind {
                ExprKind::Binary(inner, left, right) if inner == op => pending.extend([right, left]),
                _ => found.push(expr),
            }
        }
        found
    }

    /// The type of an array's or a set's elements, through any depth of them.
    pub fn innermost_type(&self, mut ty: TypeId) -> TypeId {
        while let TypeKind::Array { element, .. } | TypeKind::Set { element, .. } = self[ty].kind {
            ty = element;
        }
        ty
    }

    /// The type that is written for the declaration's values, inside any array and set.
    pub fn written_element(&self, decl: DeclId) -> Option<&TypeExpr> {
        Some(&self[self.innermost_type(self[decl].ty?)])
    }

    /// The set that a declaration's values are written to lie in.
    pub fn domain_of(&self, decl: DeclId) -> Option<ExprId> {
        if let TypeKind::Domain(set) = self.written_element(decl)?.kind { Some(set) } else { None }
    }

    pub fn unit_of(&self, decl: DeclId) -> Option<UnitTag> {
        self.written_element(decl)?.unit
    }

    /// Whether its values are written `int` or `float`, with no domain.
    pub fn is_plain_number(&self, decl: DeclId) -> bool {
        self.written_element(decl).is_some_and(|it| matches!(it.kind, TypeKind::Int | TypeKind::Float))
    }

    /// Visits the direct subexpressions, but not annotations.
    pub fn for_each_child(&self, expr: ExprId, visit: &mut impl FnMut(ExprId)) {
        match &self[expr].kind {
            ExprKind::Interpolation(parts) | ExprKind::Set(parts) | ExprKind::Tuple(parts) => {
                parts.iter().copied().for_each(visit);
            }
            ExprKind::Array(array) => {
                array.indices.iter().flatten().chain(&array.elements).copied().for_each(visit)
            }
            ExprKind::Record(fields) => fields.iter().map(|field| field.value).for_each(visit),
            ExprKind::Comprehension(it) => {
                let generators = it.generators.iter().flat_map(|it| [Some(it.source), it.condition]);
                generators.chain([it.index, Some(it.body)]).flatten().for_each(visit);
            }
            ExprKind::Access { array, indices } => [*array].iter().chain(indices).copied().for_each(visit),
            ExprKind::Field { of: operand, .. } | ExprKind::Unary(_, operand) => visit(*operand),
            ExprKind::If(it) => {
                it.branches.iter().flat_map(|&(test, then)| [test, then]).chain(it.otherwise).for_each(visit);
            }
            ExprKind::Let { items, body } => {
                for item in items {
                    match *item {
                        LetItem::Decl(decl) => self.for_each_in_decl(decl, visit),
                        LetItem::Constraint(constraint) => visit(constraint),
                    }
                }
                visit(*body);
            }
            ExprKind::Call(call) => {
                call.arguments.iter().copied().chain(call.named.iter().map(|it| it.value)).for_each(visit);
            }
            ExprKind::Binary(_, left, right) => [*left, *right].into_iter().for_each(visit),
            ExprKind::OpenRange { low, high, .. } => low.iter().chain(high).copied().for_each(visit),
            _ => {}
        }
    }

    /// Visits the domains and the definition.
    pub fn for_each_in_decl(&self, decl: DeclId, visit: &mut impl FnMut(ExprId)) {
        self[decl].ty.into_iter().for_each(|ty| self.for_each_in_type(ty, visit));
        self[decl].value.into_iter().for_each(visit);
    }

    /// Visits the domains and the sizes of sets.
    pub fn for_each_in_type(&self, ty: TypeId, visit: &mut impl FnMut(ExprId)) {
        self.for_each_type(ty, &mut |inner| match self[inner].kind {
            TypeKind::Domain(expr) | TypeKind::Set { cardinality: Some(expr), .. } => visit(expr),
            _ => {}
        });
    }

    /// Visits the type and all types inside it.
    pub fn for_each_type(&self, ty: TypeId, visit: &mut impl FnMut(TypeId)) {
        let mut pending = vec![ty];
        while let Some(ty) = pending.pop() {
            visit(ty);
            match &self[ty].kind {
                TypeKind::Set { element, .. } => pending.push(*element),
                TypeKind::Array { indices, element } => {
                    pending.push(*element);
                    pending.extend(indices.iter().rev().map(|index| index.ty));
                }
                TypeKind::Tuple(fields) => pending.extend(fields.iter().rev()),
                TypeKind::Record(fields) => pending.extend(fields.iter().rev().map(|field| field.1)),
                TypeKind::Concat(left, right) => pending.extend([right, left]),
                _ => {}
            }
        }
    }
}
