//! Rules for effects, their operations, and handlers.

use tree_sitter::Node;

use super::context::{Context, children, named_children};
use super::modifiers::has_modifier;
use crate::features::check::Code;
use crate::features::check::spacing;
use crate::grammar::kinds::{Field, Kind, TypedNode};

pub(super) fn check(context: &mut Context<'_>, node: Node<'_>, kind: Kind) {
    match kind {
        Kind::EffectDeclaration => effect(context, node),
        Kind::OperationDeclaration => operation(context, node),
        Kind::HandlerExpression | Kind::HandleExpression => handler(context, node),
        Kind::HandlerBody => {
            for (kind, word) in
                [(Kind::ReturnClause, "return"), (Kind::InitiallyClause, "initially"), (Kind::FinallyClause, "finally")]
            {
                if let Some(second) = named_children(node).into_iter().filter(|clause| clause.is(kind)).nth(1) {
                    context.report(Code::RepeatedClause.at(second.byte_range()).with("word", word));
                }
            }
        }
        Kind::OperationClause => {
            if let Some(written) = node.field(Field::Type) {
                context.flag(written, Code::TypedValClause);
            }
            if let Some(name) = node.field(Field::Name).filter(|name| name.start_byte() == node.start_byte()) {
                context.flag(name, Code::ClauseWithoutKeyword);
            }
        }
        Kind::ReturnClause => {
            if let Some(bare) = node.field_of_kind(Field::Parameters, Kind::Parameter) {
                let [mut open, close] = context.surround([bare, bare], "(", ")");
                open.bytes.start = context.document.code()[..bare.start_byte()].trim_end_matches(' ').len();
                context.report(Code::BareReturnParameter.at(bare.byte_range()).fixed_by([open, close]));
            }
        }
        Kind::FinallyClause if node.field(Field::Parameters).or_else(|| node.child_of_kind(Kind::Arrow)).is_none() => {
            if let Some(body) = node.field(Field::Body).filter(|body| context.text(*body).starts_with('(')) {
                let braces = context.surround([body, body], "{ ", " }");
                context.report(Code::ParenthesisAfterFinally.at(body.byte_range()).fixed_by(braces));
            }
        }
        Kind::WithStatement | Kind::WithExpression => {
            if directly_follows_signature(context, node) {
                context.flag(node, Code::WithAfterSignature);
            }
            if let Some(equals) = node.child_of_kind(Kind::Equals) {
                with_equals(context, equals);
            }
            let arrow = node.child_of_kind(Kind::LeftArrow).or_else(|| node.child_of_kind(Kind::Equals));
            if let Some(arrow) = arrow.filter(|_| node.field(Field::Value).is_none()) {
                context.flag(arrow, Code::WithWithoutValue);
            }
        }
        _ => {}
    }
}

/// Unlike `=`, the arrow cannot start a line, so it joins the line above.
fn with_equals(context: &mut Context<'_>, equals: Node<'_>) {
    let mut arrow = context.rewrite(equals, "<-");
    if context.lexeme_from(equals.start_byte()).is_some_and(|it| it.starts_line) {
        arrow = spacing::rewrite(
            context.document.code(),
            context.code_end_before(equals.start_byte())..equals.end_byte(),
            "<-",
        );
    }
    context.report(Code::WithEquals.at(equals.byte_range()).fixed_by([arrow]));
}

/// Koka 3.1.3 expects predicates there.
fn directly_follows_signature(context: &Context<'_>, with: Node<'_>) -> bool {
    let function =
        context.path().nth(1).filter(|it| matches!(it.kind, Kind::FunctionDeclaration | Kind::LambdaExpression));
    function.is_some_and(|function| {
        let parts = children(function.node);
        matches!(parts[..], [.., before, last] if last == with && !matches!(Kind::of(before), Kind::Arrow | Kind::Predicates))
    })
}

fn effect(context: &mut Context<'_>, node: Node<'_>) {
    if has_modifier(context, node, "abstract") {
        context.flag(node, Code::AbstractEffect);
    }
    if node.field(Field::Body).is_none() {
        context.report(Code::EffectWithoutOperations.at(node.byte_range()).fixed_by([context.write_after(node, "{}")]));
    }
    if let Some(umbrella) = node.field(Field::Umbrella).filter(|_| !has_modifier(context, node, "named")) {
        context.flag(umbrella, Code::UnnamedEffectInAnother);
    }
}

fn operation(context: &mut Context<'_>, node: Node<'_>) {
    let parts = children(node);
    let effect = context.path().map(|visit| visit.node).take(3).find(|node| node.is(Kind::EffectDeclaration));
    if let Some(visibility) = node.child_of_kind(Kind::VisibilityModifier) {
        let is_redundant = effect.is_some_and(|effect| has_modifier(context, effect, "pub"));
        let removal = is_redundant.then(|| context.rewrite(visibility, ""));
        context.report(Code::PublicOperation.at(visibility.byte_range()).fixed_by(removal));
    }
    let Some(&keyword) = parts.iter().find(|part| !part.is(Kind::VisibilityModifier)) else { return };
    match (context.text(keyword), node.field(Field::Parameters)) {
        ("val", Some(parameters)) => context.flag(parameters, Code::ValOperationWithParameters),
        ("val", None) => {
            if let Some(type_parameters) = node.field(Field::TypeParameters) {
                context.flag(type_parameters, Code::GenericValOperation);
            }
        }
        (_, None) => context.flag(node, Code::OperationWithoutParameters),
        ("raw" | "rawctl" | "rcontrol", _) => context.flag(keyword, Code::RawOperation),
        (word, _) if word != "fun" && effect.is_some_and(|effect| has_modifier(context, effect, "linear")) => {
            context.flag(keyword, Code::ControlInLinearEffect);
        }
        _ => {}
    }
    if let Some(written) = node.field(Field::Effect) {
        context.flag(written, Code::OperationWithEffect);
    }
}

fn handler(context: &mut Context<'_>, node: Node<'_>) {
    let parts = children(node);
    let word = |word| parts.iter().copied().rfind(|part| part.is(Kind::Modifier) && context.text(*part) == word);
    let (named, overrides, scoped) = (word("named"), word("override"), word("scoped"));
    let keyword =
        parts.iter().copied().find(|part| matches!(Kind::of(*part), Kind::HandlerKeyword | Kind::HandleKeyword));
    let with = context.path().nth(1).map(|visit| visit.node).filter(|parent| {
        matches!(Kind::of(*parent), Kind::WithStatement | Kind::WithExpression) && context.field() == Some(Field::Value)
    });
    let is_bound = with.is_some_and(|with| with.field(Field::Name).or(with.field(Field::Pattern)).is_some());
    let (effect, first) = (node.field(Field::Effect), parts.first().copied());
    let sort = first.filter(|first| first.is(Kind::Modifier));

    // Koka 3.1.3 has `scoped` only directly after `handle`.
    let follows_handle =
        |scoped: Node<'_>| parts.windows(2).any(|pair| pair[0].is(Kind::HandleKeyword) && pair[1] == scoped);
    if let Some(scoped) = scoped.filter(|scoped| !follows_handle(*scoped)) {
        context.flag(scoped, Code::ScopedHandler);
    }
    if let Some(overrides) = overrides.filter(|_| named.is_some()) {
        context.flag(overrides, Code::NamedOverride);
    } else if let Some(again) = overrides.filter(|_| sort.is_some() && overrides != sort) {
        context.flag(again, Code::RepeatedOverride);
    } else if keyword.is_some() {
        if let Some(overrides) = overrides.filter(|_| overrides == sort) {
            context.flag(overrides, Code::LeadingOverride);
        }
    } else if let Some(sort) = sort {
        // In Koka 3.1.3 only `with override` does without `handler`. Current Koka needs it for an effect.
        let is_in_3_1_3 = overrides.is_some() && with.is_some() && !is_bound;
        match effect {
            _ if is_in_3_1_3 => {}
            None => context.flag(sort, Code::OmittedHandler),
            Some(_) => context.flag(sort, Code::MissingHandler),
        }
    } else if is_bound {
        let end = context.code_end_before(node.start_byte());
        let words = spacing::rewrite(context.document.code(), end..end, "named handler");
        context.report(Code::BoundClauses.at(node.byte_range()).fixed_by([words]));
    }
}
