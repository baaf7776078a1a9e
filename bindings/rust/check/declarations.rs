//! Rules for declarations of values, functions, types and foreign code.

use tree_sitter::Node;

use super::context::{Context, quote};
use super::modifiers::has_modifier;
use crate::kinds::{Field, Kind, TypedNode};

pub(super) fn check(context: &mut Context<'_>, node: Node<'_>) {
    match Kind::of(node) {
        Kind::FixityDeclaration => fixity(context, node),
        Kind::FunctionDeclaration => {
            if let Some(name) = node.field(Field::Name).filter(|name| context.text(*name).starts_with('[')) {
                context.koka_2(name, "the function name `[]`");
            }
        }
        Kind::AliasDeclaration | Kind::TypeDeclaration | Kind::StructDeclaration | Kind::EffectDeclaration => {
            type_name(context, node)
        }
        Kind::ConstructorDeclaration => match (has_modifier(context, node, "lazy"), node.field(Field::Body)) {
            (true, None) => context.error(node, "a lazy constructor needs `->` and a body"),
            (false, Some(body)) => context.error(body, "only a `lazy` constructor has a body"),
            _ => {}
        },
        Kind::FieldDeclaration if node.field(Field::Type).is_none() => context.koka_2(node, "a field without a type"),
        Kind::ExternDeclaration => extern_signature(context, node),
        Kind::DeprecatedKeyword => {
            let word = context.text(node);
            let instead = match word {
                "control" => "write `ctl`",
                "except" | "brk" => "write `final ctl`",
                "rcontrol" | "rawctl" => "write `raw ctl`",
                "inject" => "write `mask`",
                _ => "write `import`",
            };
            context.deprecated(node, &quote(word), instead);
        }
        _ => {}
    }
}

fn fixity(context: &mut Context<'_>, node: Node<'_>) {
    let Some(precedence) = node.field(Field::Precedence).filter(|precedence| !precedence.is_missing()) else { return };
    let digits = context.text(precedence).replace('_', "").to_lowercase();
    let value = if digits.contains('x') { i64::from_str_radix(&digits.replace("0x", ""), 16) } else { digits.parse() };
    if !matches!(value, Ok(0..=100)) {
        context.error(precedence, "a precedence must be between 0 and 100");
    }
}

fn type_name(context: &mut Context<'_>, declaration: Node<'_>) {
    if let Some(kind) = declaration.field(Field::Kind).filter(|_| declaration.is(Kind::StructDeclaration)) {
        context.koka_2(kind, "a kind on a struct");
    }
    let Some(name) = declaration.field(Field::Name) else { return };
    let text = context.text(name);
    match Kind::of(name) {
        Kind::TypeConstructor => context.koka_2(name, "a symbol as the name of a type"),
        Kind::QualifiedTypeIdentifier if !has_modifier(context, declaration, "extend") => {
            context.error(name, "only `extend type` takes a qualified name");
        }
        Kind::TypeIdentifier if !name.is_missing() && text.bytes().skip(1).all(|byte| byte.is_ascii_digit()) => {
            context.koka_2(name, &format!("the type variable {} as the name of a type or effect", quote(text)));
        }
        _ => {}
    }
}

fn extern_signature(context: &mut Context<'_>, node: Node<'_>) {
    if let Some(extra) = node.field(Field::Predicates).or_else(|| node.child_of_kind(Kind::Arrow)) {
        context.error(extra, "expected the extern's body after its result type");
    }
    if let Some(parameters) = node.field(Field::Parameters).filter(|_| node.field(Field::ReturnType).is_none()) {
        context.error(parameters, "an extern needs a result type");
    }
    let Some(written) = node.field(Field::Type) else { return };
    let mut inner = Some(written);
    while let Some(wrapper) = inner.filter(|inner| !inner.is(Kind::FunctionType)) {
        inner = match Kind::of(wrapper) {
            Kind::QuantifiedType if wrapper.child_of_kind(Kind::SomeKeyword).is_some() => None,
            Kind::QuantifiedType | Kind::ConstrainedType | Kind::NamedType => wrapper.field(Field::Type),
            Kind::ParenthesizedType => wrapper.named_children(&mut wrapper.walk()).find(|inner| !inner.is_extra()),
            _ => None,
        };
    }
    if inner.is_none() {
        context.error(written, "an extern must have a function type, without `some`");
    }
}
