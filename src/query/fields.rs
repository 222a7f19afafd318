//! The places that name a field of a record.
//!
//! A record type has no declaration: it is known by its *shape*, the names of its fields. So a
//! field is a name with the shapes that must change together.

use std::collections::BTreeSet;

use super::Snapshot;
use crate::source::{FileId, Origin, Span};
use crate::syntax::{Child, Expr, ExprId, Field, ItemKind, Name, Pattern, TypeExpr};
use crate::types::{Kind, Ty};

pub(super) type Shape = BTreeSet<String>;

/// A field, in terms that hold from one instance to the next.
#[derive(Clone, Debug)]
pub(crate) struct RecordField {
    pub(crate) name: String,
    pub(super) shapes: BTreeSet<Shape>,
}

/// One place that spells the name of a field.
pub(crate) struct FieldSite {
    /// Without any quotes.
    pub(crate) span: Span,
    /// Whether it is in a record type.
    pub(crate) is_declaration: bool,
    /// The records that it may be about; none if that cannot be told.
    pub(super) shapes: Vec<Shape>,
}

impl RecordField {
    pub(super) fn is_in(&self, shapes: &[Shape]) -> bool {
        shapes.iter().any(|shape| self.shapes.contains(shape))
    }
}

impl Snapshot {
    /// The field whose name a cursor at `offset` is in or just after.
    pub(crate) fn field_at(&self, file: FileId, offset: u32) -> Option<(Span, RecordField)> {
        let (before, after) =
            self.program.sources[file].text().split_at_checked(offset as usize)?;
        let is_in_word = |letter: char| letter.is_alphanumeric() || letter == '_';
        let start = &before[before.trim_end_matches(is_in_word).len()..];
        let end = after.strip_suffix(after.trim_start_matches(is_in_word))?;
        let name = [start, end].concat();
        let cursor = Span { file, start: offset, end: offset };
        let site = self.sites_named(&name).into_iter().find(|site| site.span.encloses(cursor))?;
        let shapes = site.shapes.into_iter().filter(|shape| shape.contains(&name)).collect();
        let field = RecordField { name, shapes };
        (!field.shapes.is_empty()).then_some((site.span, field))
    }

    /// Adds the shapes that this instance ties to those of `field`, and tells whether there were
    /// any. `++` ties its parts to the whole, and one access ties the members of a union.
    pub(crate) fn widen(&self, field: &mut RecordField) -> bool {
        let sites = self.sites_named(&field.name).into_iter().map(|site| site.shapes);
        let mut ties: Vec<Vec<Shape>> = sites.chain(self.concatenations()).collect();
        for shapes in &mut ties {
            shapes.retain(|shape| shape.contains(&field.name));
        }
        ties.retain(|shapes| shapes.len() > 1);
        let before = field.shapes.len();
        while let Some(position) = ties.iter().position(|shapes| field.is_in(shapes)) {
            field.shapes.extend(ties.swap_remove(position));
        }
        field.shapes.len() > before
    }

    /// The places of `field`, in order.
    pub(crate) fn field_sites(&self, field: &RecordField) -> Vec<FieldSite> {
        let mut sites = self.sites_named(&field.name);
        sites.retain(|site| field.is_in(&site.shapes));
        sites
    }

    /// The places of every field of this name, in order.
    pub(super) fn sites_named(&self, spelling: &str) -> Vec<FieldSite> {
        let ast = &self.program.ast;
        let Some(name) = ast.names.find(spelling) else { return Vec::new() };
        let mut sites = Vec::new();
        for (id, item) in ast.items.iter() {
            let json = match item.kind {
                ItemKind::Assignment { target, value, is_json: true } => Some((target, value)),
                _ => None,
            };
            for node in ast.descendants(ast.item_children(id)) {
                let found = match (json, node) {
                    (Some((target, value)), Child::Expr(part)) => {
                        self.json_site(part, target, value, name)
                    }
                    _ => self.site(node, name),
                };
                sites.extend(found.map(|(span, shapes)| FieldSite {
                    span: self.narrowed_to(span, spelling),
                    is_declaration: matches!(node, Child::Type(_)),
                    shapes,
                }));
            }
        }
        // A library's functions are typed only where they are needed.
        let is_written = |span: Span| self.program.sources[span.file].origin == Origin::User;
        sites.retain(|site| !site.shapes.is_empty() || is_written(site.span));
        sites.sort_unstable_by_key(|site| site.span);
        sites.dedup_by_key(|site| site.span);
        sites
    }

    fn site(&self, node: Child, name: Name) -> Option<(Span, Vec<Shape>)> {
        let ast = &self.program.ast;
        let tables = &self.checked.tables;
        match node {
            Child::Type(ty) => match &ast[ty].kind {
                TypeExpr::Record(fields) => self.listing_site(fields, name),
                _ => None,
            },
            Child::Pattern(pattern) => {
                let Pattern::Record(fields) = &ast[pattern].kind else { return None };
                let matched = tables.patterns.get(pattern).map_or(Ty::ERROR, |entry| entry.1);
                Some((label(fields, name)?, self.owners(matched, name)?))
            }
            Child::Expr(expr) => match &ast[expr] {
                Expr::Record(fields) => self.listing_site(fields, name),
                &Expr::Field { value, name: accessed, length } if accessed == name => {
                    let whole = ast.span(expr);
                    let owners = self.owners(self.type_of(value), name)?;
                    let is_member = owners.is_empty() && tables.references.get(expr).is_some();
                    (!is_member).then_some((Span { start: whole.end - length, ..whole }, owners))
                }
                _ => None,
            },
        }
    }

    /// A record that lists one name twice has no shape.
    fn listing_site<T>(&self, fields: &[Field<T>], name: Name) -> Option<(Span, Vec<Shape>)> {
        let span = label(fields, name)?;
        let shape = Some(self.spelt(fields)).filter(|shape| shape.len() == fields.len());
        Some((span, Vec::from_iter(shape)))
    }

    /// The checker types a JSON `value` only as a whole, so an object in it is told by its keys.
    fn json_site(
        &self,
        part: ExprId,
        target: ExprId,
        value: ExprId,
        name: Name,
    ) -> Option<(Span, Vec<Shape>)> {
        let Expr::JsonObject(members) = &self.program.ast[part] else { return None };
        let key = label(members, name)?;
        self.checked.tables.references.get(target)?;
        let declared = self.type_of(value);
        let mut shapes = self.shapes_within(declared);
        shapes.retain(|shape| shape.contains(&self.program.ast.names[name]));
        if shapes.is_empty() && !declared.is_error() {
            return None;
        }
        let keys = self.spelt(members);
        shapes.retain(|shape| *shape == keys);
        Some((key, shapes))
    }

    /// The records in which `name` is looked up, for a value of type `ty`. `None` if it is surely
    /// no record's field, and empty if it may be something else as well.
    fn owners(&self, ty: Ty, name: Name) -> Option<Vec<Shape>> {
        let types = &self.checked.types;
        let mut ty = ty;
        while types.is_array(ty) {
            ty = types.scalar(ty);
        }
        let members = types.members(&ty);
        let shapes: Vec<Shape> = members.iter().filter_map(|&member| self.shape(member)).collect();
        let is_a_field = shapes.iter().any(|shape| shape.contains(&self.program.ast.names[name]));
        let is_nominal = |&member: &Ty| matches!(types.kind(member), Kind::Nominal(_));
        if ty.is_error() || is_a_field && members.iter().any(is_nominal) {
            return Some(Vec::new());
        }
        is_a_field.then_some(shapes)
    }

    /// The shapes of the parts and of the whole, for each `++`.
    fn concatenations(&self) -> impl Iterator<Item = Vec<Shape>> {
        let ast = &self.program.ast;
        let written = &self.checked.tables.written;
        let of_values = ast.exprs.iter().filter_map(|(whole, expr)| match *expr {
            Expr::Binary { operator: Name::CONCAT, left, right } => {
                Some([whole, left, right].map(|expr| self.type_of(expr)).to_vec())
            }
            _ => None,
        });
        let of_types = ast.types.iter().filter_map(|(whole, ty)| match &ty.kind {
            TypeExpr::Concatenation(parts) => Some(
                parts.iter().chain([&whole]).flat_map(|&it| written.get(it)).copied().collect(),
            ),
            _ => None,
        });
        of_values.chain(of_types).map(|tied| tied.iter().filter_map(|&ty| self.shape(ty)).collect())
    }

    /// The shapes of the records anywhere in `ty`.
    pub(super) fn shapes_within(&self, ty: Ty) -> Vec<Shape> {
        let mut shapes = Vec::new();
        let mut pending = vec![ty];
        while let Some(part) = pending.pop() {
            shapes.extend(self.shape(part));
            pending.extend(self.checked.types.parts(part));
        }
        shapes
    }

    fn shape(&self, ty: Ty) -> Option<Shape> {
        let Kind::Record(fields) = self.checked.types.kind(ty) else { return None };
        Some(fields.iter().map(|&(name, _)| self.program.ast.names[name].to_owned()).collect())
    }

    fn spelt<T>(&self, fields: &[Field<T>]) -> Shape {
        fields.iter().map(|field| self.program.ast.names[field.name].to_owned()).collect()
    }
}

fn label<T>(fields: &[Field<T>], name: Name) -> Option<Span> {
    fields.iter().find(|field| field.name == name).map(|field| field.span)
}
