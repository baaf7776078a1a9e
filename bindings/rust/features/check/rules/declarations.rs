//! Rules for declarations of values, functions, types and foreign code.

use tree_sitter::Node;

use super::modifiers::has_modifier;
use super::{Code, Context};
use crate::grammar::kinds::{Field, Kind, TypedNode};

pub(super) fn check(context: &mut Context<'_>, node: Node<'_>, kind: Kind) {
    match kind {
        Kind::FixityDeclaration => fixity(context, node),
        Kind::FunctionDeclaration => {
            if let Some(name) = node.field(Field::Name).filter(|name| context.text(*name).starts_with('[')) {
                context.flag_for(name, Code::IndexFunctionName, "@index");
            }
        }
        Kind::AliasDeclaration | Kind::TypeDeclaration | Kind::StructDeclaration | Kind::EffectDeclaration => {
            type_name(context, node)
        }
        Kind::ConstructorDeclaration => match (has_modifier(context, node, "lazy"), node.field(Field::Body)) {
            (true, None) => context.flag(node, Code::LazyWithoutBody),
            (false, Some(body)) => context.flag(body, Code::ConstructorWithBody),
            _ => {}
        },
        Kind::FieldDeclaration if node.field(Field::Type).is_none() => context.flag(node, Code::FieldWithoutType),
        Kind::ExternDeclaration => extern_signature(context, node),
        Kind::DeprecatedKeyword => {
            let fix = match context.text(node) {
                "control" => "ctl",
                "except" | "brk" => "final ctl",
                "rcontrol" | "rawctl" => "raw ctl",
                "inject" => "mask",
                _ => "import",
            };
            context.report(
                Code::DeprecatedKeyword.at(node.byte_range()).with("fix", fix).fixed_by([context.rewrite(node, fix)]),
            );
        }
        _ => {}
    }
}

fn fixity(context: &mut Context<'_>, node: Node<'_>) {
    let Some(precedence) = node.field(Field::Precedence).filter(|precedence| !precedence.is_missing()) else { return };
    let digits = context.text(precedence).replace('_', "").to_lowercase();
    let value = if digits.contains('x') { i64::from_str_radix(&digits.replace("0x", ""), 16) } else { digits.parse() };
    if !matches!(value, Ok(0..=100)) {
        context.flag(precedence, Code::BadPrecedence);
    }
}

fn type_name(context: &mut Context<'_>, declaration: Node<'_>) {
    if let Some(kind) = declaration.field(Field::Kind).filter(|_| declaration.is(Kind::StructDeclaration)) {
        context.flag(kind, Code::StructWithKind);
    }
    let Some(name) = declaration.field(Field::Name) else { return };
    let text = context.text(name);
    match Kind::of(name) {
        Kind::TypeConstructor => context.flag(name, Code::SymbolAsTypeName),
        Kind::QualifiedTypeIdentifier if !has_modifier(context, declaration, "extend") => {
            context.flag(name, Code::QualifiedTypeName);
        }
        Kind::TypeIdentifier if !name.is_missing() && text.bytes().skip(1).all(|byte| byte.is_ascii_digit()) => {
            context.flag(name, Code::VariableAsTypeName);
        }
        _ => {}
    }
}

fn extern_signature(context: &mut Context<'_>, node: Node<'_>) {
    if let Some(extra) = node.field(Field::Predicates).or_else(|| node.child_of_kind(Kind::Arrow)) {
        context.flag(extra, Code::ExternWithoutBody);
    }
    if let Some(parameters) = node.field(Field::Parameters).filter(|_| node.field(Field::ReturnType).is_none()) {
        context.flag(parameters, Code::ExternWithoutResult);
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
        context.flag(written, Code::ExternWithoutFunctionType);
    }
}
