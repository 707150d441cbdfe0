/* Which predicates of isopl a module finds before those of module user. */
#include "database/precedence.h"

#include <stdio.h>
#include <string.h>

/* This list is closed: a name added to it would take a procedure away from the programs that have one. */
static const char *const before_user[] = {
    " ,/3 ./2 //2 //3 //4 //5 //6 //7 //8 //9 ;/3 =/3 =@=/2 >>/2 >>/3 >>/4 >>/5 >>/6 >>/7 >>/8 >>/9 ?=/2 ",
    " []/0 \\=@=/2 ^/2 ^/4 abolish/2 abort/0 absolute_file_name/2 absolute_file_name/3 access_file/2 ",
    " add_breakpoint/2 add_edges/3 add_vertices/3 aggregate/3 aggregate/4 aggregate_all/3 aggregate_all/4 ",
    " alpha_to_lower/3 append/1 append/2 append/3 apply/2 apropos/1 arithmetic_function/1 ask_query/4 ",
    " assert/1 assert/2 asserta/2 assertion/1 assertz/2 assoc_to_keys/2 assoc_to_list/2 assoc_to_values/2 ",
    " at_end_of_line/0 at_end_of_line/1 atom/3 atom_number/2 atom_string/2 atom_to_term/3 ",
    " atomic_list_concat/2 atomic_list_concat/3 attvar/1 b_getval/2 b_setval/2 bb_delete/2 bb_get/2 ",
    " bb_put/2 bb_update/3 between/3 blank/2 blanks/2 blanks_to_nl/2 break/0 byte_count/2 call/9 call/10 ",
    " call/11 call_cleanup/2 call_nth/2 call_residue_vars/2 call_with_inference_limit/3 ",
    " call_with_time_limit/2 char_type/2 character_count/2 chdir/1 checklist/2 clause/3 clumped/2 ",
    " code_type/2 compile/1 complement/2 compose/3 concat/3 concat_atom/2 concat_atom/3 cond_t/3 ",
    " connect_ugraph/3 consult/1 contains_term/2 contains_var/2 context_module/1 convert_time/8 convlist/3 ",
    " copy_term/3 copy_term_nat/2 countall/2 create_mutable/2 create_prolog_flag/3 ",
    " current_arithmetic_function/1 current_atom/1 current_breakpoint/5 current_key/1 current_key/2 ",
    " current_module/1 current_module/2 current_predicate/2 current_stream/3 current_type/3 cyclic_term/1 ",
    " db_reference/1 debug/0 debug/1 debug/3 debugging/0 debugging/1 del_assoc/4 del_attr/2 del_attrs/1 ",
    " del_edges/3 del_max_assoc/4 del_min_assoc/4 del_vertices/3 delete/3 delete_directory/1 delete_file/1 ",
    " dif/2 dif/3 digit/3 digits/3 directory_file_path/3 directory_files/2 disable_breakpoints/1 ",
    " discontiguous/1 display/1 display/2 displayq/1 displayq/2 distinct/1 distinct/2 do/2 domain_error/2 ",
    " downcase_atom/2 duplicate_term/2 dynamic/1 edges/2 empty_assoc/1 enable_breakpoints/1 ",
    " ensure_loaded/1 environ/2 environ/3 eol/2 eos/2 erase/1 exclude/3 execution_state/1 ",
    " execution_state/2 existence_error/2 existence_error/3 exists_directory/1 exists_file/1 ",
    " expand_file_name/2 expand_goal/2 expand_term/2 explain/2 file_base_name/2 file_directory_name/2 ",
    " file_name_extension/3 fileerrors/0 findall/4 flag/3 flatten/2 float/3 foldl/4 foldl/5 foldl/6 ",
    " foldl/7 forall/2 foreach/2 format/1 format/2 format/3 format_predicate/2 free_of_term/2 ",
    " free_of_var/2 free_variables/4 freeze/2 frozen/2 garbage_collect/0 garbage_collect_atoms/0 ",
    " gen_assoc/3 gen_int/1 gen_nat/1 generate_message/3 gensym/2 get/1 get/2 get0/1 get0/2 get_assoc/3 ",
    " get_assoc/5 get_attr/3 get_attrs/2 get_mutable/2 get_time/1 getenv/2 getrand/1 goal_source_info/3 ",
    " group_pairs_by_key/2 help/0 help/1 if/3 if/5 if_/3 ignore/1 include/3 initialization/1 ",
    " initialization/2 instance/2 instantiation_error/1 integer/3 intersection/3 is_absolute_file_name/1 ",
    " is_assoc/1 is_lambda/1 is_list/1 is_of_type/2 is_ordset/1 is_set/1 lambda_calls/2 lambda_calls/3 ",
    " last/2 leash/1 length/2 limit/2 limit_stack/2 line_count/2 line_position/2 list_to_assoc/2 ",
    " list_to_ord_set/2 list_to_set/2 listing/0 listing/1 load_files/1 load_files/2 make/0 ",
    " make_directory/1 map_assoc/2 map_assoc/3 map_list_to_pairs/3 maplist/2 maplist/3 maplist/4 maplist/5 ",
    " maplist/6 maplist/7 maplist/8 max_assoc/3 max_list/2 max_member/2 max_member/3 maybe/0 maybe/1 ",
    " maybe/2 member/2 memberchk/2 memberd_t/3 merge/3 merge_set/3 meta_predicate/1 min_assoc/3 min_list/2 ",
    " min_member/2 min_member/3 module_transparent/1 msort/2 multifile/1 must_be/2 must_be/4 mutable/1 ",
    " name/2 nb_current/2 nb_delete/1 nb_getval/2 nb_setarg/3 nb_setval/2 neighbors/3 neighbours/3 ",
    " nextto/3 nodebug/0 nodebug/1 nofileerrors/0 nonblank/3 nonblanks/3 nonmember/2 noprotocol/0 nospy/1 ",
    " nospyall/0 not/1 notrace/0 nozip/0 nth0/3 nth0/4 nth1/3 nth1/4 number/3 number_string/2 numbervars/3 ",
    " numlist/2 numlist/3 numlist/5 occurrences_of_term/3 occurrences_of_var/3 offset/2 on_exception/3 ",
    " once/3 open_null_stream/1 ord_add_element/3 ord_del_element/3 ord_disjoint/2 ord_empty/1 ",
    " ord_insert/3 ord_intersect/2 ord_intersect/3 ord_intersection/2 ord_intersection/3 ",
    " ord_intersection/4 ord_list_to_assoc/2 ord_memberchk/2 ord_selectchk/3 ord_seteq/2 ord_subset/2 ",
    " ord_subtract/3 ord_symdiff/3 ord_union/2 ord_union/3 ord_union/4 order_by/2 otherwise/0 pairs_keys/2 ",
    " pairs_keys_values/3 pairs_values/2 partition/4 partition/5 permission_error/3 permutation/2 plus/3 ",
    " portray_clause/1 portray_clause/2 portray_clause/3 predicate_property/2 predsort/3 prefix/2 print/1 ",
    " print/2 print_message/2 print_message_lines/3 profile/1 profile/2 profile/3 profile_count/3 ",
    " profiler/2 prolog/0 prolog_flag/2 prolog_flag/3 prolog_load_context/2 prolog_var_name/3 prompt/2 ",
    " proper_length/2 proper_list/1 protocol/1 protocola/1 protocolling/1 public/1 put/1 put/2 put_assoc/4 ",
    " put_attr/3 put_attrs/2 query_abbreviation/3 query_class/5 query_input/3 query_map/4 ",
    " raise_exception/1 random/1 random/3 random_between/3 random_member/2 random_numlist/4 random_perm2/4 ",
    " random_permutation/2 random_select/3 random_subseq/3 randseq/3 randset/3 reachable/3 read_clause/1 ",
    " read_file_to_codes/3 read_file_to_string/3 read_file_to_terms/3 read_line/1 read_line/2 ",
    " read_line_to_codes/2 read_line_to_codes/3 read_line_to_string/2 read_stream_to_codes/2 ",
    " read_stream_to_codes/3 read_term_from_atom/3 read_variables/2 read_variables/3 reconsult/1 recorda/2 ",
    " recorda/3 recorded/2 recorded/3 recordz/2 recordz/3 remainder/3 remove_breakpoints/1 rename_file/2 ",
    " repeat/1 representation_error/1 reset_gensym/0 reset_gensym/1 reset_profiler/0 resource_error/1 ",
    " restore/1 reverse/2 same_file/2 same_length/2 samsort/2 samsort/3 save_files/2 save_modules/2 ",
    " save_predicates/2 save_program/1 save_program/2 scanl/4 scanl/5 scanl/6 scanl/7 see/1 seeing/1 ",
    " seek/4 seen/0 select/3 select/4 selectchk/3 selectchk/4 set_module/1 set_random/1 set_tty/2 setarg/3 ",
    " setenv/2 setrand/1 setup_call_cleanup/3 sformat/2 sformat/3 shell/0 shell/1 shell/2 show_profile/1 ",
    " simple/1 size_file/2 skip/1 skip/2 skip_byte/1 skip_byte/2 skip_char/1 skip_char/2 skip_code/1 ",
    " skip_code/2 skip_line/0 skip_line/1 sort/4 source_file/1 source_file/2 split_string/4 spy/1 spy/2 ",
    " statistics/0 statistics/2 steps/1 stream_position/2 stream_position_data/3 string/3 string_chars/2 ",
    " string_codes/2 string_concat/3 string_length/2 string_lower/2 string_to_atom/2 string_to_list/2 ",
    " string_upper/2 string_without/4 strip_module/3 style_check/1 sub_string/5 sub_term/2 sub_var/2 ",
    " sublist/3 subset/2 substring/4 subsumes/2 subsumeschk/2 subtract/3 succ/2 sum_list/2 sumlist/2 ",
    " swritef/2 swritef/3 syntax_error/1 tab/1 tab/2 tell/1 telling/1 term_attvars/2 term_to_atom/2 ",
    " term_variables/3 tfilter/3 time/1 time_file/2 tmember/2 tmember_t/3 told/0 top_sort/2 top_sort/3 ",
    " tpartition/4 trace/0 tracing/0 transitive_closure/2 transpose_pairs/2 transpose_ugraph/2 ",
    " trim_stacks/0 trimcore/0 tty_get_capability/3 tty_goto/2 tty_put/2 ttyflush/0 ttyget/1 ttyget0/1 ",
    " ttynl/0 ttyput/1 ttyskip/1 type_error/2 ugraph_union/3 unifiable/3 uninstantiation_error/1 union/3 ",
    " unknown/2 unsetenv/1 upcase_atom/2 update_mutable/2 use_module/1 use_module/2 use_module/3 variant/2 ",
    " vertices/2 vertices_edges_to_ugraph/3 visible/1 volatile/1 when/2 white/2 whites/2 with_output_to/2 ",
    " working_directory/2 writef/1 writef/2 writeln/1 writeln/2 xdigit/3 xdigits/3 xinteger/3 zip/0 ",
    NULL,
};

static bool is_listed(const Functor *functor)
{
    char entry[64];
    int size = snprintf(entry, sizeof entry, " %s/%zu ", functor->name->text, (size_t)functor->arity);
    for (const char *const *row = before_user; size < (int)sizeof entry && *row; row++)
        if (strstr(*row, entry))
            return true;
    return false;
}

static bool has_named(const Module *module, const Module *library)
{
    for (const NamedLibrary *named = module->libraries; named; named = named->next)
        if (named->library == library)
            return true;
    return false;
}

void name_library(Module *module, Module *library)
{
    if (has_named(module, library))
        return;
    NamedLibrary *named = allocate(sizeof *named);
    *named = (NamedLibrary){library, module->libraries};
    module->libraries = named;
    for (Functor **each = library->exports; each && *each; each++)
        forget_targets(*each);
}

bool precedes_user(const Module *module, const Functor *functor)
{
    return standard_procedure(functor) || has_named(module, functor->library) ||
           (!dialect_module && is_listed(functor));
}
