module shapes
import std/num/float64
import f = std/os/file
pub import app/clock
  [host=libc,os="linux"|macos] app/clock-native
  js[host=jsweb] app/clock-web
infixl 60 (|+|), (<+>)


alias pair<a,b> = (a,b)
alias handlers<e::E>
  = list<(name : string, run : (request : string, retries : int) -> <exn|e> string)>
pub value type shape<a> :: V -> V
  Circle(radius : float64)
  con Box { width : a; height : a }

  Polygon
    corners : list<a> = []
struct point(x : int = 0, y : int = 0)
struct account(
  owner : string,
  balance : int,
  overdraft : int = 0,
  history : list<int> = [],
  is-frozen : bool = False
)
lazy type stream<a>
  lazy SAppend(pre : stream<a>, post : stream<a>) -> append(pre, post)

effect<a> ctl choose(xs : list<a>) : a
named effect cell<a> in scope<s>
  val level : int
  final ctl stop() : a
  fun transfer(
    source : string, destination : string, amount : int, note : maybe<string>
  ) : maybe<string>

extern import
  c { syslib="m"; header="math.h" }
  js file "clock.js"
inline extern now() : ndet int {
  c[os=windows] inline "now()"
}

fip(1) fun (==)<a>(^xs : list<a>, ^?show : a -> string, _ : int) : <div,exn|e> bool with(eq<a>)
  True
fun apply(f : forall<a> (a,int) -> e a, g : (x : int, y : int) -> ()) ()
val (a, b) : (int,int) = (1, 2)
fun first(a : int,
          b : int)
    : int
  a
fun second(
  a : int,
  b : int,
) : int
{
  b
}
fun third( a : int
         , b : int
         ) : int { a }
