/* Reading and rebuilding a chain of attributes. */
#include "term/attributes.h"
#include "term/list.h"

Functor *att_functor(void)
{
    static Functor *att;
    return att ? att : (att = functor_named(atom_named("att"), 3));
}

Value with_attribute(Value chain, Value module, Value value)
{
    Value result;
    Value *end = &result;
    for (; has_functor(chain, att_functor()) && !same_value(argument(chain, 0), module);
         chain = argument(chain, 2)) {
        *end = make_term(att_functor(), (Value[]){argument(chain, 0), argument(chain, 1), empty_list()});
        end = &end->environment[2];
    }
    Value rest = is_compound(chain) ? argument(chain, 2) : empty_list();
    *end = is_none(value) ? rest : make_term(att_functor(), (Value[]){module, value, rest});
    return result;
}
