//! Habits in catching exceptions, and in a handler's clauses.

use super::{Code, Example, Form, Habit, HabitFix, Repair, Strength};

pub const TRY_EXCEPT: Habit = Habit {
    description: "An exception is caught with `try:` and `except`, as in Python.",
    example: Example {
        form: Form::Statement,
        mistake: "try:\n  load()\nexcept Error:\n  reset()",
        mended: "try { load() } fn(error)\n  reset()",
    },
    code: Code::ForeignCatch,
    strength: Strength::Sure,
    pattern: "START try : <item> except|catch|finally <clauses>",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const CATCH: Habit = Habit {
    description: "An exception is caught with a `catch` clause, as in Java or JavaScript.",
    example: Example {
        form: Form::Statement,
        mistake: "try { load() } catch e { reset() }",
        mended: "try { load() } fn(e) { reset() }",
    },
    code: Code::ForeignCatch,
    strength: Strength::Sure,
    pattern: "HERE catch|except <clauses>",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const RESULT_TYPE: Habit = Habit {
    description: "A handler's clause repeats the result type of its operation.",
    example: Example { form: Form::Clause, mistake: "fun ask() : int\n  42", mended: "fun ask()\n  42" },
    code: Code::ResultTypeOnClause,
    strength: Strength::Sure,
    pattern: "fun|ctl <name> ( <maybe> ) HERE [[ : <result> ]]",
    repair: Repair::Text(""),
    fix: HabitFix::SameAsRepair,
};

pub const RESULT_TYPE_ON_RETURN: Habit = Habit {
    description: "A handler's `return` clause has a result type.",
    example: Example { form: Form::Clause, mistake: "return(x) : list<int>\n  [x]", mended: "return(x)\n  [x]" },
    code: Code::ResultTypeOnClause,
    strength: Strength::Sure,
    pattern: "return ( <run> ) HERE [[ : <result> ]]",
    repair: Repair::Text(""),
    fix: HabitFix::SameAsRepair,
};

pub const TYPE_PARAMETERS: Habit = Habit {
    description: "A handler's clause repeats the type parameters of its operation.",
    example: Example { form: Form::Clause, mistake: "ctl fail<a>(reason) Nothing", mended: "ctl fail(reason) Nothing" },
    code: Code::TypeParametersOnClause,
    strength: Strength::Sure,
    pattern: "fun|ctl <name> HERE [[ < <run> > ]] (",
    repair: Repair::Text(""),
    fix: HabitFix::SameAsRepair,
};

pub const TRY_WITH: Habit = Habit {
    description: "An exception is caught with `try … with`, as in OCaml.",
    example: Example {
        form: Form::Statement,
        mistake: "try load() with Not_found -> reset()",
        mended: "try { load() } fn(e) reset()",
    },
    code: Code::ForeignCatch,
    strength: Strength::Sure,
    pattern: "try <run> with <item>",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const CATCH_ON_OWN_LINE: Habit = Habit {
    description: "A `catch` clause starts a line below its `try` block.",
    example: Example {
        form: Form::Statement,
        mistake: "try\n  load()\ncatch e\n  reset()",
        mended: "try { load() } fn(e)\n  reset()",
    },
    code: Code::ForeignCatch,
    strength: Strength::Sure,
    pattern: "START catch STUCK <name> <clauses>",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const HANDLE_WITH: Habit = Habit {
    description: "`with` stands before a handler's clauses, as in Eff.",
    example: Example {
        form: Form::Statement,
        mistake: "handle(action) with\n  fun ask() 1",
        mended: "handle(action)\n  fun ask() 1",
    },
    code: Code::HandleWith,
    strength: Strength::Sure,
    pattern: "handle <run> STUCK [[ with ]] BLOCK",
    repair: Repair::Text(""),
    fix: HabitFix::SameAsRepair,
};

pub const PERFORM: Habit = Habit {
    description: "An operation is called with `perform`, as in OCaml.",
    example: Example { form: Form::Expression, mistake: "perform Ask", mended: "ask()" },
    code: Code::ForeignPerform,
    strength: Strength::Sure,
    pattern: "perform STUCK <rest>",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const BODY_OF_OPERATION: Habit = Habit {
    description: "An operation has a body in its effect.",
    example: Example {
        form: Form::Declaration,
        mistake: "effect log\n  fun say(text : string) : ()\n    println(text)",
        mended: "effect log\n  fun say(text : string) : ()",
    },
    code: Code::BodyOfOperation,
    strength: Strength::Sure,
    pattern: "OPERATION fun|ctl <name> <maybe> ( <maybe> ) : <type> BLOCK <item>",
    repair: Repair::Text("fun x() : x"),
    fix: HabitFix::None,
};

pub const WITH_WITHOUT_KEYWORD: Habit = Habit {
    description: "The one clause after `with` has no keyword.",
    example: Example { form: Form::Statement, mistake: "with ask() g(1)\nask()", mended: "with fun ask() g(1)\nask()" },
    code: Code::WithWithoutKeyword,
    strength: Strength::Sure,
    pattern: "START with [[ <name> ]] ( <maybe> ) STUCK <word>",
    repair: Repair::Text("fun x"),
    fix: HabitFix::Template("fun {name}"),
};
