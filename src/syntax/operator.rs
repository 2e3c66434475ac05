//! The operators, their spellings and how tightly they bind.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum UnaryOp {
    Minus,
    Plus,
    Not,
}

impl UnaryOp {
    pub fn spelling(self) -> &'static str {
        match self {
            UnaryOp::Minus => "-",
            UnaryOp::Plus => "+",
            UnaryOp::Not => "not",
        }
    }
}

/// Loosest first, as in the grammar.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Precedence {
    Let,
    Equivalence,
    Implication,
    Disjunction,
    Conjunction,
    Comparison,
    Membership,
    Union,
    Intersection,
    Range,
    Sum,
    Product,
    Sign,
    Power,
    Not,
    Concatenation,
    Default,
    Atom,
}

macro_rules! binary_operators {
    ($($level:ident: $($name:ident = $spelling:literal $(| $other:literal)*),+;)+) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum BinaryOp { $($($name,)+)+ }

        impl BinaryOp {
            pub fn from_spelling(text: &str) -> Option<BinaryOp> {
                match text {
                    $($($spelling $(| $other)* => Some(BinaryOp::$name),)+)+
                    _ => None,
                }
            }

            /// The ASCII spelling, which is also the name that overloads it.
            pub fn spelling(self) -> &'static str {
                match self { $($(BinaryOp::$name => $spelling,)+)+ }
            }

            pub fn precedence(self) -> Precedence {
                match self { $($(BinaryOp::$name)|+ => Precedence::$level,)+ }
            }
        }
    };
}

binary_operators! {
    Equivalence: Iff = "<->" | "↔";
    Implication: Implies = "->" | "→", ImpliedBy = "<-" | "←";
    Disjunction: Or = "\\/" | "∨", Xor = "xor";
    Conjunction: And = "/\\" | "∧";
    Comparison: Eq = "=" | "==", Ne = "!=" | "≠", Lt = "<", Le = "<=" | "≤", Gt = ">", Ge = ">=" | "≥",
        WeakEq = "~=", WeakNe = "~!=";
    Membership: In = "in" | "∈", Subset = "subset" | "⊆", Superset = "superset" | "⊇";
    Union: Union = "union" | "∪", Diff = "diff", SymDiff = "symdiff";
    Intersection: Intersect = "intersect" | "∩";
    Range: Range = "..", RangeAfter = "<..", RangeBefore = "..<", RangeBetween = "<..<";
    Sum: Add = "+", Sub = "-", WeakAdd = "~+", WeakSub = "~-";
    Product: Mul = "*", Slash = "/", Div = "div", Mod = "mod", WeakMul = "~*", WeakSlash = "~/", WeakDiv = "~div";
    Power: Pow = "^";
    Concatenation: Concat = "++";
    Default: Default = "default";
}

impl BinaryOp {
    pub fn is_logical(self) -> bool {
        self.precedence() <= Precedence::Conjunction
    }

    pub fn is_comparison(self) -> bool {
        self.precedence() == Precedence::Comparison
    }

    /// `<`, `<=`, `>` or `>=`.
    pub fn is_ordering(self) -> bool {
        matches!(self, BinaryOp::Lt | BinaryOp::Le | BinaryOp::Gt | BinaryOp::Ge)
    }

    /// The comparison that holds where this one does not, on values that are defined and occur.
    pub fn negated(self) -> Option<BinaryOp> {
        use BinaryOp::*;
        let mut pairs =
            [(Eq, Ne), (Lt, Ge), (Gt, Le), (WeakEq, WeakNe)].into_iter().flat_map(|(a, b)| [(a, b), (b, a)]);
        pairs.find(|it| it.0 == self).map(|it| it.1)
    }

    pub fn is_range(self) -> bool {
        self.precedence() == Precedence::Range
    }

    /// The ordinary twin of a weak operator, and any other operator itself.
    pub fn strong(self) -> BinaryOp {
        match self {
            BinaryOp::WeakEq => BinaryOp::Eq,
            BinaryOp::WeakNe => BinaryOp::Ne,
            BinaryOp::WeakAdd => BinaryOp::Add,
            BinaryOp::WeakSub => BinaryOp::Sub,
            BinaryOp::WeakMul => BinaryOp::Mul,
            BinaryOp::WeakSlash => BinaryOp::Slash,
            BinaryOp::WeakDiv => BinaryOp::Div,
            other => other,
        }
    }
}
