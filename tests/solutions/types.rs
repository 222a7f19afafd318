//! Declares a model's enums, unions and schema, and works out their values.

use std::rc::Rc;

use crate::generator::{Generator, Table};
use crate::language::Value::{self, Absent, Bool, Int, Text, Tuple};
use crate::language::{Kind, Named, Sort, Term, listed};

/// Each type of the schema, with the exact types of its instances.
const SCHEMA: [(&str, &[Kind]); 7] = [
    ("Depot", &["Depot"]),
    ("Bike", &["Bike"]),
    ("Truck", &["Truck"]),
    ("Van", &["Van", "Truck"]),
    ("express", &["express"]),
    ("serves", &["serves", "express"]),
    ("Vehicle", &["Bike", "Van", "Truck"]),
];

impl Generator {
    pub(crate) fn declare_types(&mut self) {
        self.sorts.push(Sort::new("bool", [false, true].map(Bool)));
        self.sorts.push(Sort::new("int", (0..4).map(Int)));
        self.declare_numbers();
        self.enumeration("Shift", &["Early", "Late", "Night"][..2 + self.below(2)], Vec::new());
        self.enumeration("Leave", &["Rest", "Course"][..1 + self.below(2)], Vec::new());
        if self.one_in(3) {
            let spare = self.below(3) as i64;
            self.parameter("int", "spare", &spare.to_string());
            let bays = (
                "Bay",
                Sort {
                    name: "1..spare".into(),
                    values: (1..=spare).map(Int).collect(),
                    ..Sort::default()
                },
            );
            self.enumeration("Place", &["Home"], vec![bays, ("At", self.sort("Shift").clone())]);
            self.maybe_union(3, "Spot", &["Place", "Leave"]);
        }
        if self.maybe_union(2, "Duty", &["Shift", "Leave"]) && self.one_in(2) {
            self.enumeration("Trip", &["Rail", "Air"], Vec::new());
            self.maybe_union(1, "Away", &["Trip", "Leave"]);
            self.maybe_union(3, "Plan", &["Duty", "Away"]);
        }
        if self.one_in(3) {
            self.declare_schema();
            self.maybe_union(3, "Stop", &["Bike", "Depot"]);
            self.maybe_union(3, "Post", &["Leave", "Vehicle"]);
        }
        self.maybe_union(6, "Level", &["Leave", "1..3"]);
        self.maybe_union(4, "Key", &["int", "string", "tuple(int, int)"]);
        self.maybe_union(10, "Label", &["Leave", "1..3", "string"]);
        if self.one_in(3) {
            let mut sort = self.sort_where(|it| it.name == "int" || it.is_enum()).clone();
            sort.members = vec![sort.name.clone()];
            sort.name.insert_str(0, "opt ");
            sort.kinds.push("<>");
            sort.values.push(Absent);
            self.sorts.push(sort);
        }
        for name in ["cost", "next"] {
            self.keyed_array(name);
        }
    }

    /// `n` is the name that locals like to hide, and `x` a decision that none hides.
    fn declare_numbers(&mut self) {
        self.limit = self.pick([1, 2]);
        self.parameter("int", "n", &self.limit.to_string());
        self.bind("n", &Term::constant(&Int(self.limit)));
        self.items.push("type Small = 1..n".into());
        let (domain, values) = match self.one_in(6) {
            true => ("(0..0 | 2..3)", vec![0, 2, 3]),
            false => ("0..3", vec![0, 1, 2, 3]),
        };
        self.items.push(format!("var {domain}: x"));
        self.decide("x", "@", &values.into_iter().map(Int).collect::<Vec<_>>());
        let int = self.sort("int");
        self.top = self.top.declaring("n", int, true).declaring("x", int, false);
    }

    fn enumeration(&mut self, kind: Kind, names: &[&str], constructors: Vec<(&'static str, Sort)>) {
        let mut item = format!("enum {kind} = {{{}}}", listed(names));
        let mut members: Vec<_> = names.iter().map(|name| (name.to_string(), None)).collect();
        for (name, sort) in constructors {
            item += &format!(" ++ {name}({})", sort.name);
            members.extend(
                sort.values.into_iter().map(|it| (format!("{name}({it})"), Some((name, it)))),
            );
        }
        self.items.push(item);
        let values = members.into_iter().zip(1..).map(|((shown, constructor), place)| {
            let source = shown.clone();
            Value::Named(Rc::new(Named { kind, rank: (kind, place), shown, source, constructor }))
        });
        self.sorts.push(Sort::new(kind, values));
    }

    fn maybe_union(&mut self, odds: usize, name: &str, members: &[&str]) -> bool {
        let member = |&name: &&str| match name {
            "1..3" => Some(Sort::new(name, (1..4).map(Int))),
            "string" => Some(Sort::new(name, ["a", "Rest"].map(Text))),
            "tuple(int, int)" => {
                Some(Sort::new(name, [0, 2].map(|it| Tuple(vec![Int(it), Int(1)]))))
            }
            _ => self.find_sort(name).cloned(),
        };
        let members: Option<Vec<Sort>> = members.iter().map(member).collect();
        let Some(mut members) = members.filter(|_| self.one_in(odds)) else { return false };
        members.rotate_left(self.below(2));
        let mut union = Sort { name: name.into(), ..Sort::default() };
        for member in members {
            union.kinds.extend(member.kinds);
            union.values.extend(member.values);
            union.members.push(member.name);
        }
        union.kinds.sort_unstable();
        union.kinds.dedup();
        if union.is_enum() {
            union.values.sort_by_key(Value::rank);
            union.values.dedup();
        }
        self.items.push(format!("type {name} = {}", union.members.join(" | ")));
        self.sorts.push(union);
        true
    }

    fn keyed_array(&mut self, name: &str) {
        let key = self.sort_where(Sort::is_enum).clone();
        let entry =
            self.sort_where(|it| if name == "cost" { it.name == "int" } else { it.is_enum() });
        // Keys give the index its type, so they must be of every kind.
        let is_a_key = |kind: &Kind| key.values.iter().any(|value| value.kind() == *kind);
        let (entry, has_keys) = (entry.clone(), key.kinds.iter().all(is_a_key) && self.one_in(3));
        let mut elements = Vec::new();
        for value in &key.values {
            let element = self.literal(&entry);
            self.bind(&format!("{name}[{value}]"), &element);
            let key = if has_keys { format!("{}: ", Term::constant(value)) } else { String::new() };
            elements.push(format!("{key}{element}"));
        }
        let declared = format!("array [{}] of {}", key.name, entry.name);
        self.parameter(&declared, name, &format!("[{}]", listed(elements)));
        self.tables.push(Table { form: format!("{name}[@]"), key, entry, is_par: true });
    }

    /// Instances must be made in the order of their `spawn` sites.
    fn spawn(
        &mut self,
        all: &mut Vec<Value>,
        kind: Kind,
        source: String,
        fields: &[(&str, &Term)],
    ) {
        let (_, family) = SCHEMA.iter().find(|(name, _)| *name == kind).unwrap();
        let number = 1 + all.iter().filter(|it| family.contains(&it.kind())).count();
        let (shown, rank) = (format!("{kind}({number})"), ("", all.len() as i64));
        for (field, value) in fields {
            self.bind(&format!("{shown}.{field}"), value);
        }
        all.push(Value::Named(Rc::new(Named { kind, rank, shown, source, constructor: None })));
    }

    fn declare_schema(&mut self) {
        let (tag, mut all) = (self.sort_where(Sort::is_enum).clone(), Vec::new());
        let has_load = self.spawn_depots(&mut all);
        self.spawn_vehicles(&mut all, &tag);
        self.spawn_edges(&mut all);
        for (name, kinds) in SCHEMA {
            let values: Vec<_> =
                all.iter().filter(|it| kinds.contains(&it.kind())).cloned().collect();
            if !values.is_empty() {
                self.sorts.push(Sort { kinds: kinds.into(), ..Sort::new(name, values) });
            }
        }
        let fields = [
            ("Depot", "zone.value", "int"),
            ("Vehicle", "size", "int"),
            ("Van", "tag", &tag.name),
            ("serves", "vehicle", "Vehicle"),
            ("serves", "depot", "Depot"),
            ("serves", "minutes", "int"),
        ];
        for (key, field, entry) in
            fields.into_iter().chain(has_load.then_some(("Depot", "load", "int")))
        {
            let Some(key) = self.find_sort(key).cloned() else { continue };
            let (form, entry) = (format!("@.{field}"), self.sort(entry).clone());
            self.tables.push(Table { form, key, entry, is_par: field != "load" });
        }
    }

    /// Tells whether depots have the `var` field `load`.
    fn spawn_depots(&mut self, all: &mut Vec<Value>) -> bool {
        let (has_load, is_given) = (self.one_in(3), self.one_in(3));
        let field = if has_load { "; var 1..2: load" } else { "" };
        let argument = if has_load && is_given { ", load: x" } else { "" };
        let zones = [(); 2].map(|()| self.literal(self.sort("int")));
        self.parameter("list of int", "zones", &format!("[{}]", listed(&zones)));
        self.items.extend([
            "attribute Zone = 0..3".into(),
            format!("node Depot {{ Zone: zone{field} }}"),
            format!("list of Depot: depots = [spawn Depot(Zone(n){argument}) | n in zones]"),
        ]);
        for (zone, number) in zones.iter().zip(1..) {
            self.spawn(all, "Depot", format!("depots[{number}]"), &[("zone.value", zone)]);
            let load = format!("Depot({number}).load");
            if has_load {
                self.decide(&load, &format!("depots[{number}].load"), &[Int(1), Int(2)]);
                self.require(|it| !is_given || it.get(&load) == it.get("x"));
            }
        }
        has_load
    }

    fn spawn_vehicles(&mut self, all: &mut Vec<Value>, tag: &Sort) {
        let sizes: Vec<i64> = (0..2 + self.below(2)).map(|_| self.pick(0..4)).collect();
        self.parameter("list of int", "sizes", &format!("[{}]", listed(&sizes)));
        let kinds = self.pick([["Van", "Bike"], ["Bike", "Truck"], ["Truck", "Van"]]);
        let last = self.pick(["Bike", "Van", "Truck"]);
        let tagged = self.literal(tag);
        let call = |kind: Kind, size: Option<&str>| {
            let tag = (kind != "Bike").then(|| format!("tag: {tagged}"));
            format!("spawn {kind}({})", listed(size.into_iter().chain(tag.as_deref())))
        };
        let [large, small] = kinds.map(|kind| call(kind, Some("size: n")));
        self.items.extend([
            "abstract node Vehicle { 0..3: size = n }".into(),
            format!("node Van : Vehicle {{ {}: tag }}", tag.name),
            "node Truck : Van".into(),
            "node Bike : Vehicle".into(),
            format!(
                "list of Vehicle: fleet = [if n > 1 then {large} else {small} endif | n in sizes]"
            ),
            // The default size is the top-level `n`, and not this one.
            format!("{last}: extra = let {{ int: n = 3 }} in {}", call(last, None)),
        ]);
        for (kind, is_large) in kinds.into_iter().zip([true, false]) {
            for (&size, index) in sizes.iter().zip(1..).filter(|(size, _)| (**size > 1) == is_large)
            {
                // An element is only a `Vehicle` until it is tested.
                let (name, element) = (format!("unit{index}"), format!("[fleet[{index}]]"));
                self.items
                    .push(format!("{kind}: {name} = [v | v in {element} where v isa {kind}][1]"));
                let fields = [("size", &Term::constant(&Int(size))), ("tag", &tagged)];
                self.spawn(all, kind, name, &fields);
            }
        }
        self.spawn(all, last, "extra".into(), &[("size", &Term::name("n")), ("tag", &tagged)]);
    }

    fn spawn_edges(&mut self, all: &mut Vec<Value>) {
        self.items.push("edge serves(Vehicle: vehicle, Depot: depot) { int: minutes }".into());
        self.items.push("edge express : serves".into());
        let nodes = all.clone();
        let (depots, vehicles) = nodes.split_at(2);
        for number in 1..=2 + self.below(2) {
            let kind = self.pick(["serves", "serves", "express"]);
            let [vehicle, depot] = [vehicles, depots].map(|it| Term::constant(self.pick(it)));
            let minutes = self.literal(self.sort("int"));
            let call = format!("spawn {kind}({vehicle}, {depot}, minutes: {minutes})");
            self.items.push(format!("{kind}: run{number} = {call}"));
            let fields = [("vehicle", &vehicle), ("depot", &depot), ("minutes", &minutes)];
            self.spawn(all, kind, format!("run{number}"), &fields);
        }
    }
}
