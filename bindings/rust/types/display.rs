//! Writes a type as a user would. A `_` stands for what is not known, and so for each effect.

use super::model::{FunctionParts, Label, Scheme, SchemeVariable, Type};
use crate::program::summary::written_types::Passing;

impl Scheme {
    pub fn written(&self) -> String {
        write(&self.body, &self.variables)
    }

    /// A function's parameters, as in `(text : string, width : ?int)`.
    pub fn written_parameters(&self) -> Option<String> {
        Some(parameters(self.body.as_function()?, &self.variables))
    }
}

impl Label {
    /// Takes the parameter's type.
    pub fn written(&self, parameter: &Type, variables: &[SchemeVariable]) -> String {
        let mark = if self.passing == Passing::Optional { "?" } else { "" };
        let colon = if self.name.is_empty() { "" } else { " : " };
        format!("{}{colon}{mark}{}", self.text(), write(parameter, variables))
    }
}

impl Type {
    pub fn written(&self) -> String {
        write(self, &[])
    }
}

fn write(shown: &Type, variables: &[SchemeVariable]) -> String {
    if let Some(function) = shown.as_function() {
        let result = write(function.result, variables);
        let result = if function.result.as_function().is_some() { format!("({result})") } else { result };
        return format!("{} -> _ {result}", parameters(function, variables));
    }
    let arguments = shown.arguments().iter().map(|it| write(it, variables)).collect::<Vec<_>>().join(", ");
    match (shown, shown.name()) {
        (Type::Rigid(name), _) => name.to_string(),
        (Type::Generic(index), _) => {
            variables.get(*index).filter(|it| !it.role.is_gap()).map_or("_", |it| &it.name).into()
        }
        (_, None) => "_".into(),
        _ if shown.is_core("unit") => "()".into(),
        (_, Some(name)) if arguments.is_empty() => name.stem.to_string(),
        (_, Some(name)) if name.is_core && name.stem.starts_with("tuple") => format!("({arguments})"),
        (_, Some(name)) => format!("{}<{arguments}>", name.stem),
    }
}

fn parameters(function: FunctionParts<'_>, variables: &[SchemeVariable]) -> String {
    let each = function.labels.iter().zip(function.parameters).map(|(label, it)| label.written(it, variables));
    format!("({})", each.collect::<Vec<_>>().join(", "))
}
