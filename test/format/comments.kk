   /* A comment of several lines   
      moves as a whole. */
//no space is added   
fun f( /* inline */a,b/* here too */ )// closes the head
      // starts the block
      val a = 1// closes a line
      val b = 2    // goes on
                   // below
      if a then
            b
            // ends the inner block



      // belongs to the else
      else
            c
  // left of the block
#line 20
fun g( )
    /* stays,
  since this line is further left */
    h(
    // before an element
          a,
       // after the last
       )
    k{
  // alone
      }

type colour
    Red   // aligned
    Green // comments
    Blue// are kept

struct row
    id:int=0   // one
    name  :string  // two
    score :int     // three

fun aligned( xs )
    val a   = 1
    var bcd := 2
    val ef = 3
    match xs
        Cons(x,_)   -> x
        [a,b]       ->
            a+b
        // a comment does not part them
        Nil         -> 0

        Just(_)  -> 1
        Nothing  -> 2

// format: off
val identity = [ 1, 0,
                 0, 1 ]  



// format: on
fun pinned( )
    val a=1
    // format: off
    val   b=2
    // format: on
    a+b
// the end


