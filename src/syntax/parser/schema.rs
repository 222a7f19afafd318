//! Declarations of node, edge, attribute and walker types.

use super::Parser;
use crate::diagnostics::Extension;
use crate::syntax::token::TokenKind;
use crate::syntax::{Member, Plays, SchemaKind, SchemaType};

const KINDS: [SchemaKind; 4] =
    [SchemaKind::Node, SchemaKind::Edge, SchemaKind::Attribute, SchemaKind::Walker];

impl Parser<'_> {
    /// MiniZinc never has two names in a row, so these words need not be reserved.
    pub(super) fn at_schema_type(&self) -> bool {
        (self.at_word("abstract") || self.schema_kind().is_some()) && self.peek().is_name()
    }

    fn schema_kind(&self) -> Option<SchemaKind> {
        KINDS.into_iter().find(|kind| self.at_word(kind.keyword()))
    }

    pub(super) fn schema_type(&mut self) -> SchemaType {
        self.uses(Extension::Schema, self.span_of(self.token));
        let is_abstract = self.eat_word("abstract");
        let kind = self.schema_kind().unwrap_or_else(|| {
            self.expected_one_of(
                &["node", "edge", "attribute", "walker"],
                "`node`, `edge`, `attribute` or `walker`",
            );
            SchemaKind::Node
        });
        self.bump();
        let name = self.declared_name();
        let parents = if self.eat(TokenKind::Colon) {
            self.one_or_more(Self::identifier)
        } else {
            Vec::new()
        };
        let has_roles = kind == SchemaKind::Edge && self.at(TokenKind::OpenParen);
        let roles = if has_roles {
            self.parenthesised(|parser| parser.member(true)).into_vec()
        } else {
            Vec::new()
        };
        let has_content = match kind {
            SchemaKind::Attribute => self.eat(TokenKind::Equal),
            SchemaKind::Walker => self.eat_word("visits"),
            SchemaKind::Node | SchemaKind::Edge => false,
        };
        let content = has_content.then(|| self.type_inst());
        let mut plays = Vec::new();
        while self.eat_word("plays") {
            plays.extend(self.one_or_more(Self::plays));
        }
        let has_fields = kind != SchemaKind::Attribute && self.at(TokenKind::OpenBrace);
        let fields =
            if has_fields { self.block(|parser| parser.member(false)) } else { Vec::new() };
        SchemaType { kind, is_abstract, name, parents, roles, plays, content, fields }
    }

    fn one_or_more<T>(&mut self, element: fn(&mut Self) -> T) -> Vec<T> {
        let mut elements = vec![element(self)];
        while self.eat(TokenKind::Comma) {
            elements.push(element(self));
        }
        elements
    }

    fn plays(&mut self) -> Plays {
        if self.peek().is_name() {
            self.eat_word("plays");
        }
        let is_abstract = self.peek().is_name() && self.eat_word("abstract");
        Plays { is_abstract, role: self.tested_type() }
    }

    fn member(&mut self, is_role: bool) -> Member {
        let is_abstract = starts_a_type(self.peek()) && self.eat_word("abstract");
        let ty = self.type_inst();
        self.expect(TokenKind::Colon, "`:`");
        let name = self.declared_name();
        let specialises = (is_role && self.eat_word("as")).then(|| self.identifier());
        let default = (!is_role && self.eat(TokenKind::Equal)).then(|| self.expression());
        Member { is_abstract, ty, name, specialises, default }
    }
}

/// Whether the token starts a type, and cannot go on with a domain that starts with a name.
fn starts_a_type(token: TokenKind) -> bool {
    token.starts_only_a_type()
        || token.starts_expression() && token.infix().is_none() && token != TokenKind::OpenBracket
}
