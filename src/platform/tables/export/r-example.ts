/** The analysis that every export includes. Its name is not one that a user's own script is likely to have. */

export const R_FILE = 'example-analysis.R';

/** It is plain ASCII, as R on Windows may read a script in the system's code page. */
export const R_EXAMPLE = String.raw`# An example analysis of the tables beside this file. It needs only base R.
#   In RStudio: open this file, and press Source.
#   In R:       choose File > Source, and pick this file.
#   In a shell: Rscript example-analysis.R
# Each export writes this file afresh, so save your changes under another name.
# codebook.csv, or dataset_description.json, says what each column means.

# ---- Reading the tables ----

# The folder is that of this file, however it was run, or else the working one.
sourced <- unlist(lapply(sys.frames(), function(frame) if (is.character(frame$ofile)) frame$ofile))
given <- gsub("~+~", " ", sub("^--file=", "", grep("^--file=", commandArgs(), value = TRUE)), fixed = TRUE)
folders <- c(dirname(as.character(c(rev(sourced), given))), ".")
paths_of <- function(name, folder) {
  file.path(folder, c(paste0(name, ".csv"), paste0("data/description-", name, "_data.csv")))
}
folder <- Find(function(each) any(file.exists(paths_of("sessions", each))), folders)
if (is.null(folder)) {
  stop("sessions.csv is not here. Unzip the whole export, and run this file with Source.", call. = FALSE)
}

# Left to guess, R would read the id 007 as a number, and true as text.
read_table <- function(name, numbers = NULL, flags = NULL) {
  table <- read.csv(Find(file.exists, paths_of(name, folder)),
    encoding = "UTF-8", na.strings = "", colClasses = "character", check.names = FALSE)
  for (column in intersect(numbers, names(table))) table[[column]] <- as.numeric(table[[column]])
  for (column in intersect(flags, names(table))) table[[column]] <- table[[column]] %in% "true"
  table
}
sessions <- read_table("sessions", flags = c("demo", "simulated"), numbers = c(
  "session", "speed", "lines_unconfirmed", "test_scored", "test_right", "taught_scored", "taught_right"))
participants <- read_table("participants", numbers = c("pre", "post", "change"), flags = "simulated")
phases <- read_table("phases")
effects <- read_table("effects", flags = "main_outcome", numbers = c(
  "level_a", "level_b", "nap", "nap_low", "nap_high", "tau_u", "pnd"))

say <- function(...) writeLines(paste0(...))
heading <- function(text) say("\n== ", text, " ==")
show_table <- function(table) print(table, row.names = FALSE, digits = 3, na.print = "")
or_none <- function(labels) ifelse(is.na(labels), "(none)", labels)

# The others are compared with a condition of one of these names, or else with the first in the alphabet.
reference <- c("control", "tablet", "toucan", "waitlist")

# Fits a linear model to a row for each child, and prints each condition's difference from the reference.
compare <- function(formula, children, what) {
  conditions <- sort(unique(children$condition))
  conditions <- conditions[order(!tolower(conditions) %in% tolower(reference))]
  if (length(conditions) < 2) {
    return(say("No comparison: it needs children in two conditions."))
  }
  if (anyDuplicated(children$participant)) {
    return(say("No comparison: a child played in two conditions, which needs a paired analysis."))
  }
  # The conditions are numbered, as R may rewrite a term's name if it has an accent.
  children$condition <- factor(match(children$condition, conditions))
  model <- lm(formula, children)
  for (condition in conditions[-1]) {
    term <- paste0("condition", match(condition, conditions))
    if (is.na(coef(model)[term]) || !isTRUE(sigma(model) > 1e-9)) {
      say("No estimate for ", condition, ": there are too few children, or their scores do not vary.")
      next
    }
    interval <- confint(model)[term, ]
    p <- coef(summary(model))[term, "Pr(>|t|)"]
    say(sprintf("%s of %s against %s: %.3f (95%% interval %.3f to %.3f), p = %.3g",
      what, condition, conditions[1], coef(model)[term], interval[1], interval[2], p))
  }
  invisible(model)
}

# ---- A trial: the post-test, given the pre-test and the condition ----

analyse_trial <- function() {
  heading("Who took part")
  condition <- or_none(participants$condition)
  count <- function(is_counted) as.vector(tapply(is_counted, condition, sum))
  show_table(data.frame(condition = levels(factor(condition)),
    allocated = count(rep(TRUE, length(condition))),
    began = count(participants$participant %in% phases$participant[!is.na(phases$first_session)]),
    finished = count(participants$status == "finished"),
    withdrew = count(participants$status == "withdrawn"),
    both_tests = count(!is.na(participants$change))))
  say("Sessions not played by the allocated speaker: ", sum(played$played_by != played$allocated_speaker, na.rm = TRUE))
  say("Sessions with a line that may not have been spoken: ", sum(played$lines_unconfirmed > 0))

  heading("Pre-test and post-test: the share right first time")
  # Each child stays in the condition that they were allocated to, whoever spoke.
  children <- participants[!is.na(participants$change) & !is.na(participants$condition), ]
  if (nrow(children) == 0) {
    return(say("No rows: no child has a condition, a pre-test and a post-test yet."))
  }
  means <- aggregate(cbind(pre, post, change) ~ condition, children, mean)
  show_table(cbind(means, children = as.vector(table(children$condition))))
  heading("The model: post ~ pre + condition")
  say("An effect of 0.100 is 10 more questions right in 100, between children with the same pre-test.")
  compare(post ~ pre + condition, children, "Effect")
}

# ---- A single-case study: each child's phases, and the effects between them ----

analyse_children <- function() {
  for (child in unique(c(phases$participant, effects$participant))) {
    heading(paste("Child", child))
    own <- phases[phases$participant == child, ]
    if (nrow(own) > 0) show_table(own[c("phase", "first_session", "last_session", "ended_by", "moved_to")])
    own <- effects[effects$participant == child & effects$main_outcome, ]
    if (nrow(own) == 0) {
      say("No effects: they need scored sessions in two phases, and an export from the console or opal export --data.")
      next
    }
    say("Effects on the outcome ", own$outcome[1], if (own$outcome[1] == "probe") ", a test with no prompts" else "", ":")
    show_table(own[c("phase_a", "phase_b", "level_a", "level_b", "nap", "nap_low", "nap_high", "tau_u", "pnd")])
    for (text in unique(na.omit(own$too_few))) say("Too few points: ", text)
  }
}

# ---- Any other study: one score for each child and phase, in tests and in teaching apart ----

compare_conditions <- function(title, kind, own) {
  heading(paste0(title, ": the share right first time"))
  rows <- data.frame(participant = own$participant, condition = or_none(own$condition),
    right = own[[paste0(kind, "_right")]], scored = own[[paste0(kind, "_scored")]])
  if (sum(rows$scored) == 0) {
    return(say("No rows: no session has such a question that was scored."))
  }
  # One child's answers are not independent, so each child gives one score.
  children <- aggregate(cbind(right, scored) ~ participant + condition, rows[rows$scored > 0, ], sum)
  children$score <- children$right / children$scored
  show_table(children)
  compare(score ~ condition, children[children$condition != "(none)", ], "Difference")
}

# ---- A script with a probe before and a probe after, in one session ----

compare_probes <- function() {
  questions <- read_table("questions", numbers = "measure_index")
  trials <- questions[questions$question_type %in% "probe" & !is.na(questions$right_first_time) &
    !is.na(questions$condition) & questions$session_id %in% played$session_id, ]
  if (nrow(trials) == 0) return(invisible())
  first <- ave(trials$measure_index, trials$session_id, FUN = min)
  last <- ave(trials$measure_index, trials$session_id, FUN = max)
  trials$right <- trials$right_first_time == "true"
  if (!any(first < last, na.rm = TRUE)) return(invisible())
  share_at <- function(index) {
    aggregate(right ~ participant + condition, trials[which(first < last & trials$measure_index == index), ], mean)
  }
  children <- merge(share_at(first), share_at(last), by = c("participant", "condition"))
  names(children)[3:4] <- c("pre", "post")
  heading("A session's first probe and its last: post ~ pre + condition")
  show_table(children)
  compare(post ~ pre + condition, children, "Effect")
}

# ---- Choosing among them ----

is_simulated <- any(sessions[["simulated"]], participants[["simulated"]])
say_if_simulated <- function() if (is_simulated) say("\nSIMULATED DATA: no real child played. It is no evidence of an effect.")
say_if_simulated()

played <- sessions[!sessions$demo, ]
is_trial_run <- !played$speed %in% c(1, NA)
has_plan <- nrow(phases) > 0

if (nrow(sessions) == 0) {
  say("No rows: this export has no sessions. Play one, and export again.")
} else if (nrow(played) == 0) {
  say("No rows: every session is a demo. Start a session from a child's button.")
} else if (!has_plan && all(is_trial_run)) {
  say("No rows: every session was played at a speed other than 1, which marks a trial run.")
} else {
  if (any(is_trial_run)) {
    say("Sessions at a speed other than 1: ", sum(is_trial_run), if (has_plan) ". A plan counts them." else
      ". They are left out of the comparison of conditions.")
  }
  if (!has_plan) played <- played[!is_trial_run, ]
  is_trial <- any(phases$role %in% c("pre", "post"))
  has_groups <- length(unique(na.omit(c(participants$condition, played$condition)))) > 1
  if (is_trial) model <- analyse_trial()
  if (!is_trial || !has_groups) analyse_children()
  if (!is_trial && (has_groups || nrow(effects) == 0)) {
    for (phase in unique(played$phase)) {
      own <- played[played$phase %in% phase, ]
      within <- if (is.na(phase)) "" else paste(" in", phase)
      compare_conditions(paste0("Tests", within), "test", own)
      compare_conditions(paste0("Questions with teaching", within), "taught", own)
    }
    compare_probes()
  }
}
say_if_simulated()
`;
