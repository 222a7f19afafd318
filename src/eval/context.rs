//! How MiniZinc would come to a place, and so what a failure there means.

use crate::core::{Core, Node, NodeId, Op};
use crate::diagnostics::Consequence;
use crate::syntax::Known;
use crate::types::Ty;

/// It is passed down the tree by value, so nothing has to be put back.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Context {
    pub(super) polarity: Polarity,
    /// The other operand of the nearest connective. If MiniZinc finds that one fixed, this place
    /// may have to hold after all.
    pub(super) rival: Option<NodeId>,
    pub(super) stage: Stage,
    pub(super) reach: Reach,
    pub(super) demand: Demand,
    pub(super) reporting: Reporting,
    pub(super) assertion: Option<AssertionPart>,
}

/// What the model wants of the nearest Boolean.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Polarity {
    /// It must hold.
    Root,
    /// It is one way among several to satisfy a constraint.
    Positive,
    Negative,
    Mixed,
    /// It depends on how MiniZinc flattens what is around it.
    #[default]
    Unclear,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Stage {
    #[default]
    Compilation,
    /// MiniZinc evaluates it while it prints a solution.
    Output,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Reach {
    #[default]
    Certain,
    /// MiniZinc skips it if what it has flattened before settles a decision.
    Guarded,
}

/// How much of a value is needed.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Demand {
    #[default]
    Whole,
    /// A part of it, or its shape. MiniZinc evaluates only those elements of a par literal that
    /// are read.
    Part,
    /// The solver combines its elements, so all that matters is that none fails.
    Nothing,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Reporting {
    #[default]
    All,
    /// `:: maybe_partial` has announced that it may be undefined.
    ErrorsOnly,
    /// It is evaluated ahead of need, so its failures are only recorded.
    Withheld,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum AssertionPart {
    Condition,
    Message,
}

impl Polarity {
    fn negated(self) -> Polarity {
        match self {
            Polarity::Root | Polarity::Positive => Polarity::Negative,
            Polarity::Negative => Polarity::Unclear,
            Polarity::Mixed | Polarity::Unclear => self,
        }
    }
}

impl Context {
    pub(super) fn root() -> Context {
        Context { polarity: Polarity::Root, ..Context::default() }
    }

    pub(super) fn at_stage(stage: Stage) -> Context {
        Context { stage, ..Context::default() }
    }

    #[inline]
    pub(super) fn demanding(self, demand: Demand) -> Context {
        Context { demand, ..self }
    }

    /// Of a value that is passed on, or tested.
    #[inline]
    pub(super) fn argument(self) -> Context {
        Context { polarity: Polarity::Unclear, rival: None, demand: Demand::Whole, ..self }
    }

    /// Of one alternative among several.
    pub(super) fn alternative(self) -> Context {
        let is_root = self.polarity == Polarity::Root;
        Context { polarity: if is_root { Polarity::Positive } else { self.polarity }, ..self }
    }

    pub(super) fn guarded(self) -> Context {
        Context { reach: Reach::Guarded, ..self }
    }

    pub(super) fn withheld(self) -> Context {
        Context { reporting: Reporting::Withheld, ..self }
    }

    /// Of the operand at `position` of a call, a conversion, a literal or an access.
    #[inline]
    pub(super) fn of_operand(self, core: &Core, node: &Node, position: usize) -> Context {
        let demand = self.demand_on(core, node, position);
        if self.polarity == Polarity::Unclear {
            return self.demanding(demand);
        }
        self.polarity_of(core, node, position).demanding(demand)
    }

    #[inline]
    fn demand_on(self, core: &Core, node: &Node, position: usize) -> Demand {
        use Known::*;
        let passed_on = if self.demand == Demand::Part { Demand::Part } else { Demand::Whole };
        match (&node.op, node.known()) {
            (Op::Convert, _) => self.demand,
            (Op::Index | Op::Field(_), _) if position == 0 => Demand::Part,
            (_, Some(Concatenate)) => passed_on,
            (&Op::Library(name, _), Some(known)) if !name.is_operator() => match known {
                Forall | Exists | Sum | Product if core.has_decisions(node.operands[0]) => {
                    Demand::Nothing
                }
                _ if known == Length || known.index_set_dimension().is_some() => Demand::Part,
                _ if known.reshaped_dimensions().is_some() => passed_on,
                _ => Demand::Whole,
            },
            _ => Demand::Whole,
        }
    }

    fn polarity_of(self, core: &Core, node: &Node, position: usize) -> Context {
        let is_truth = core.ty(node.operands[position]).base() == Ty::BOOL;
        let with = |polarity, rival| Context { polarity, rival, ..self };
        match (&node.op, node.known(), &node.operands[..]) {
            (_, Some(Known::And | Known::Forall), _) | (Op::Array | Op::Tuple, ..) => self,
            (_, Some(Known::Not), _) => with(self.polarity.negated(), self.rival),
            (Op::Convert, ..) if !is_truth => self,
            (Op::Index, ..) if position > 0 => self,
            (Op::Library(name, _), ..) if name.is_operator() && !is_truth => self,
            // Beside a par operand, an operand may be all that is left of the operation.
            (_, Some(known), operands @ [_, _]) if core.has_decisions(operands[1 - position]) => {
                let rival = Some(operands[1 - position]);
                match (known, position) {
                    (Known::Implies, 0) | (Known::ImpliedBy, 1) => {
                        with(self.polarity.negated(), rival)
                    }
                    (Known::Or | Known::Implies | Known::ImpliedBy, _) => {
                        with(self.alternative().polarity, rival)
                    }
                    (Known::Equivalent | Known::Xor, _) if self.polarity == Polarity::Root => {
                        with(Polarity::Mixed, rival)
                    }
                    _ => self.argument(),
                }
            }
            _ => self.argument(),
        }
    }

    /// What becomes here of a failure that has the `usual` consequence elsewhere.
    pub(super) fn consequence(self, usual: Consequence) -> Consequence {
        match (usual, self.stage, self.reach) {
            (Consequence::Stops, Stage::Output, _) => Consequence::StopsOutput,
            (Consequence::Stops, _, Reach::Guarded) => Consequence::MayStop,
            _ => usual,
        }
    }
}
