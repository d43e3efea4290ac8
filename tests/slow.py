"""Which tests are marked ``slow``, and so left out of ``make quick``."""

#: A test that uses one of these fixtures needs a browser or the real model.
FIXTURES = {"browser", "model_folder"}

#: Each file, and the tests in it that take over a second or that run the real model.
TESTS = {
    "evaluation/test_experiments.py": [
        "test_duc_2003_reaches_the_papers_table_3",
        "test_coverage_reaches_its_target_on_duc_2003",
        "test_the_table_is_made_of_ordinary_summaries",
        "test_cosines_are_computed_once_for_each_cluster_and_its_noisy_copy",
        "test_no_setting_of_the_users_moves_the_papers_rows_or_the_further_baselines",
        "test_under_meaning_the_papers_rows_stay_by_words",
    ],
    "export/test_exports.py": ["test_images"],
    "inspection/test_attribution.py": [
        "test_duc_references_are_seldom_flagged_at_home_and_nearly_always_elsewhere",
    ],
    "library/test_explore.py": [
        "test_running_the_shown_call_gives_the_shown_summary",
        "test_it_leaves_streamlit_and_the_callers_threads_alone",
    ],
    "reading/pdf/test_pdf_limits.py": [
        "test_a_page_that_unpacks_beyond_the_memory_limit",
        "test_a_file_that_runs_out_of_time",
    ],
    "reading/test_containers.py": ["test_inclusions_that_multiply_meet_the_limit"],
    "reading/test_damage.py": [
        "test_a_damaged_part_of_a_package",
        "test_a_damaged_zip_is_read_or_named",
    ],
    "reading/test_faults.py": ["test_every_file_that_was_once_misread_reads_right"],
    "reading/test_files.py": [
        "test_every_real_file_loads_without_markup_or_mojibake",
        "test_limits",
        "test_damaged_copies_of_good_files",
    ],
    "reading/test_format_table.py": ["test_plain_strings_load_no_reader"],
    "reading/test_tables.py": ["test_a_small_workbook_that_would_fill_the_memory_is_refused"],
    "test_limits.py": [
        "test_the_largest_matrix_comes_back_from_the_tabs_copy_alone",
        "test_a_file_of_more_than_200_000_sentences_is_refused_with_the_limit",
    ],
    "test_manual.py": ["test_the_examples_run_with_the_model"],
    "test_summarize.py": [
        "test_the_engine_does_not_import_streamlit_and_help_does_not_import_numpy",
    ],
    "test_tutorial.py": [
        "test_it_runs_without_a_warning_and_shows_its_pictures",
        "test_an_exercise_can_be_solved_and_its_check_finds_a_mistake",
    ],
    "text/test_languages.py": ["test_every_offered_language_runs"],
    "text/test_sentences.py": ["test_splitting_loses_no_words"],
    "topics/test_tables.py": [
        "test_each_theme_is_a_topic_named_by_its_phrase",
        "test_a_progress_callback_does_not_turn_an_estimate_into_a_count",
        "test_every_row_outside_a_sample_is_given_its_topic",
    ],
    "topics/test_topics.py": ["test_any_text_has_named_topics_and_a_place_for_every_sentence"],
    "ui/test_cache.py": ["test_the_cache_is_bounded_and_ignores_the_sliders"],
    "ui/test_compare.py": [
        "test_under_meaning_a_paraphrase_without_a_shared_word_finds_its_source"
    ],
    "ui/test_figures.py": ["test_every_file_of_one_sentence_keeps_its_text_as_text"],
    "ui/test_lesson.py": ["test_every_step_has_a_picture_and_an_answer_whatever_it_is_given"],
    "ui/test_lesson_truth.py": [
        "test_lexrank_agrees_only_with_a_sole_winner",
        "test_variants_names_the_ties_that_its_columns_show",
        "test_the_questions_on_offer_are_words_that_few_sentences_have",
        "test_meaning_counts_the_edges_that_it_draws_on_a_sample_without_the_model",
    ],
    "ui/test_live_page.py": [
        "test_each_result_is_the_one_that_the_app_gives",
        "test_with_little_room_the_steps_are_coarser_and_the_page_says_so",
        "test_the_largest_duc_cluster_takes_under_5_mb",
    ],
    "ui/test_prefetch.py": [
        "test_a_prefetched_result_equals_the_one_asked_for_at_every_position",
        "test_a_preview_is_answered_at_once",
    ],
    "ui/test_server.py": ["test_serving_on_every_address_looks_up_nothing"],
    "ui/test_summary_map.py": ["test_a_cell_has_the_summary_and_the_rouge_that_its_setting_gives"],
    "ui/test_visit.py": ["test_no_sequence_of_actions_reloads_and_undos_loses_anything"],
}
