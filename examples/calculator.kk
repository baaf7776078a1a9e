/* Evaluates arithmetic. Variables come from one effect,
   /* and */ failure from another. */
module calculator

import std/num/float64

infixl 60 (|+|)

type term
  Number(value : float64)
  Variable(name : string)
  Sum(left : term, right : term)
  Quotient(left : term, right : term)

effect environment
  fun lookup-variable(name : string) : maybe<float64>

effect final ctl give-up(reason : string) : a

alias evaluation = <environment,give-up>

fun (|+|)(left : term, right : term) : term
  Sum(left, right)

fun evaluate(t : term) : evaluation float64
  match t
    Number(x) -> x
    Variable(name) -> match lookup-variable(name)
      Just(x) -> x
      Nothing -> give-up("unknown variable " ++ name)
    Sum(l, r) -> l.evaluate + r.evaluate
    Quotient(l, r) ->
      val divisor = r.evaluate
      if divisor == 0.0
        then give-up("division by zero")
        else l.evaluate / divisor

fun run(t : term, bindings : list<(string,float64)>) : string
  with final ctl give-up(reason) "error: " ++ reason
  with fun lookup-variable(name)
    bindings.lookup(fn(key) key == name)
  t.evaluate.show

fun main()
  val half = Quotient(Variable("x"), Number(2.0))
  [half |+| Number(1.5e1), Variable("y")]
    .map(fn(t) t.run([("x", 9.0)]))
    .foreach(println)
