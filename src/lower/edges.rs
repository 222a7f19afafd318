//! Edge tests. The players of each instance are packed into one number, which a test looks up.

use super::fields::Part;
use super::forms::Form;
use super::helpers::Helper;
use super::{Lowerer, joined};
use crate::check::Call;
use crate::syntax::Name;
use crate::types::Ty;

/// With more roles, the numbers could outgrow what a solver can hold.
const MOST_PACKED: usize = 2;

impl Lowerer<'_> {
    /// Whether an instance of `edge` has the players `arguments`, which are held as `given`.
    pub(super) fn edge_test(
        &mut self,
        edge: Ty,
        call: &Call,
        given: &[Ty],
        arguments: &str,
    ) -> String {
        let names = call.declarations.iter().filter_map(|&role| self.ast.binding(role?));
        let roles: Vec<(Name, Ty)> = names.zip(given.iter().copied()).collect();
        let stem = self.types.display(edge, &self.ast.names);
        let name = self.helper(Helper::EdgeTest(edge, roles.clone()), &stem, |it, name| {
            let players: Vec<_> = (1..=roles.len()).map(|n| it.local(&format!("x{n}"))).collect();
            let is_number =
                |role: &(Name, Ty)| it.form(role.1) == Form::Numbered && !role.1.is_opt();
            let body = if roles.len() <= MOST_PACKED && roles.iter().all(is_number) {
                it.lookup(edge, &roles, &players)
            } else {
                it.search(edge, &roles, &players)
            };
            let result =
                it.spell(Ty::BOOL.with_var(given.iter().any(|&ty| it.types.has_decisions(ty))));
            let parameters = roles
                .iter()
                .zip(&players)
                .map(|(role, player)| format!("{}: {player}", it.spell(role.1)));
            format!(
                "function {result}: {name}({}) = {body}",
                parameters.collect::<Vec<_>>().join(", ")
            )
        });
        format!("{name}({arguments})")
    }

    fn lookup(&mut self, edge: Ty, roles: &[(Name, Ty)], players: &[String]) -> String {
        let number = self.packed(roles, players);
        let linked = self.packed_instances(edge, roles);
        if roles.iter().all(|role| !role.1.is_var()) {
            return format!("{number} in {linked}");
        }
        let last: Vec<_> =
            roles.iter().map(|role| format!("card({})", self.domain(role.1))).collect();
        let all = format!("1..{}", self.packed(roles, &last));
        self.membership(&number, &linked, &all)
    }

    fn packed(&mut self, roles: &[(Name, Ty)], players: &[String]) -> String {
        match (roles, players) {
            ([_, second], [left, right]) => {
                format!("{left} * card({}) + {right}", self.domain(second.1))
            }
            _ => joined(players, "", "0"),
        }
    }

    fn packed_instances(&mut self, edge: Ty, roles: &[(Name, Ty)]) -> String {
        let roles: Vec<_> = roles.iter().map(|&(name, ty)| (name, ty.base())).collect();
        self.helper(Helper::EdgeCodes(edge, roles.clone()), "linked", |it, name| {
            let e = it.local("e");
            let mut generators = vec![format!("{e} in {}", it.domain(edge))];
            let mut players = Vec::new();
            for (&(role, ty), n) in roles.iter().zip(1..) {
                players.push(it.local(&format!("x{n}")));
                generators.push(format!(
                    "{} in {}",
                    players[n - 1],
                    it.players(&e, edge, role, ty)
                ));
            }
            format!(
                "set of int: {name} = {{{} | {}}}",
                it.packed(&roles, &players),
                generators.join(", ")
            )
        })
    }

    fn search(&mut self, edge: Ty, roles: &[(Name, Ty)], players: &[String]) -> String {
        let e = self.local("e");
        let p = self.local("p");
        let mut tests = Vec::new();
        for (&(role, ty), player) in roles.iter().zip(players) {
            let par = self.types.parify(ty);
            tests.push(if self.form(ty) == Form::Numbered && !ty.is_opt() {
                format!("exists({p} in {})({p} = {player})", self.players(&e, edge, role, par))
            } else if self.types.is_array(ty) {
                let own = self.part_of(&e, edge, Part::Named(role), par);
                format!("(if length({own}) = length({player}) then array1d({own}) = array1d({player}) else false endif)")
            } else {
                format!("{} = {player}", self.part_of(&e, edge, Part::Named(role), par))
            });
        }
        format!("exists({e} in {})({})", self.domain(edge), joined(&tests, " /\\ ", "true"))
    }

    /// The list of the players that an instance has in a role, each as a `player`.
    fn players(&mut self, instance: &str, edge: Ty, role: Name, player: Ty) -> String {
        self.part_of(instance, edge, Part::Named(role), self.types.list(player))
    }
}
