#include "pipeline/pipeline.h"

#include "base/diagnostic.h"
#include "base/edition.h"
#include "base/sandbox.h"
#include "font/device.h"
#include "pipeline/launch.h"
#include "pipeline/needs.h"
#include "pipeline/pin.h"
#include "pipeline/strict.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { EXIT_NO_DEVICE = 3 };

struct plan {
    struct process processes[STAGE_COUNT];
    size_t count;
    bool is_only_shown;
};

static bool is_own_driver(const char *name)
{
    static const char *const drivers[] = {"grodvi", "grohtml", "gropdf",
                                          "gropng", "grops",   "grotty"};
    for (size_t i = 0; i < COUNT_OF(drivers); i++)
        if (strcmp(name, drivers[i]) == 0)
            return true;
    return false;
}

static struct command *add_process(struct plan *plan, const char *program, bool is_own)
{
    struct process *process = &plan->processes[plan->count++];
    process->is_own = is_own;
    command_add_split(&process->command, program);
    const char *name = process->command.count ? process->command.words[0] : "";
    bool takes_own_options = is_own || is_own_driver(name);
    if (sandbox_is_on()) {
        if (!takes_own_options)
            report_fatal(NULL, "the sandbox does not allow '%s' to run", name);
        process->is_own = true;
        command_add(&process->command, "--sandbox");
    }
    /* A stage that runs finds the edition in its environment, and may be GNU's. */
    if (plan->is_only_shown && takes_own_options)
        command_add_edition(&process->command);
    return &process->command;
}

static void plan_free(struct plan *plan)
{
    while (plan->count)
        command_free(&plan->processes[--plan->count].command);
}

static bool makes_html(const struct job *job)
{
    return strcmp(job->device, "html") == 0 || strcmp(job->device, "xhtml") == 0;
}

static void plan_formatting_stage(struct plan *plan, const struct job *job, enum stage stage)
{
    bool is_own = stage != STAGE_GRAP && stage != STAGE_CHEM;
    struct command *command = add_process(plan, stage_name(stage), is_own);
    plan->processes[plan->count - 1].starts_first = stage == STAGE_TROFF;
    if (job->unsafe && (stage == STAGE_PIC || stage == STAGE_TROFF))
        command_add(command, "-U");
    command_add_all(command, &job->arguments[stage]);
    if (stage == STAGE_PRECONV && job->encoding)
        command_add_option(command, 'e', job->encoding);
    if (stage == STAGE_TROFF && job->previews)
        command_add(command, "-r.X=1");
    if (stage == STAGE_GRN || stage == STAGE_EQN || stage == STAGE_TROFF)
        command_add_option(command, 'T', job->device);
    else if ((stage == STAGE_PIC || stage == STAGE_TBL) && makes_html(job))
        command_add(command, "-Thtml");
    if (plan->count == 1)
        command_add_files(command, &job->files);
}

static void plan_output(struct plan *plan, const struct job *job, const struct device *device)
{
    const char *driver = job->previews ? "gxditview" : device_directive(device, "postpro");
    if (!driver || !*driver)
        report_fatal(NULL, "the DESC file of device '%s' names no driver with 'postpro'",
                     job->device);
    struct command *command = add_process(plan, driver, false);
    command_add_all(command, &job->arguments[STAGE_DRIVER]);
    const char *spooler = device_directive(device, "print");
    if (job->previews)
        command_add(command, "-");
    else if (job->wanted[STAGE_SPOOLER] && !job->shows_versions && spooler && *spooler)
        command_add_all(add_process(plan, spooler, false), &job->arguments[STAGE_SPOOLER]);
}

static void make_plan(struct plan *plan, const struct job *job, const struct device *device)
{
    for (enum stage stage = STAGE_PRECONV; stage <= STAGE_TROFF; stage++)
        if (job->wanted[stage] || stage == STAGE_TROFF)
            plan_formatting_stage(plan, job, stage);
    if (!job->without_driver)
        plan_output(plan, job, device);
}

static void show_plan(const struct plan *plan, int descriptor)
{
    for (size_t i = 0; i < plan->count; i++)
        command_print(&plan->processes[i].command, i + 1 < plan->count ? " | " : "\n", descriptor);
}

static int show_versions(const struct plan *plan)
{
    int status = 0;
    for (size_t i = 0; i < plan->count; i++) {
        struct process process = {.is_own = plan->processes[i].is_own};
        command_add(&process.command, plan->processes[i].command.words[0]);
        command_add(&process.command, "--version");
        status |= launch_pipeline(&process, 1);
        command_free(&process.command);
    }
    return status;
}

/* Fill in what the options left to the environment. */
static void complete_job(struct job *job)
{
    const char *device = getenv("GROFF_TYPESETTER"), *encoding = getenv("GROFF_ENCODING");
    if (!job->device)
        job->device = device && *device ? device : "ps";
    job->wanted[STAGE_PRECONV] |= encoding != NULL;
    if (!job->encoding && encoding && *encoding)
        job->encoding = encoding;
    if (job->reads_input_last && job->files.count)
        command_add(&job->files, "-");
}

/* Settings that every stage inherits, and that hold for included files and .sy commands too. */
static void export_settings(const struct job *job)
{
    sandbox_export();
    setenv("CROFF_ORIGINS", job->without_driver ? "" : "1", 1);
    setenv("CROFF_PRECONV", job->wanted[STAGE_PRECONV] ? "1" : "", 1);
    for (size_t i = job->font_folders.count; i-- > 0;)
        launch_prepend_folder("GROFF_FONT_PATH", job->font_folders.folders[i]);
    if (getenv("PATH"))
        launch_prepend_folder("PATH", paths_program_folder());
    const char *encoding = job->encoding ? job->encoding : job->fallback_encoding;
    if (encoding && encoding != getenv("GROFF_ENCODING"))
        setenv("GROFF_ENCODING", encoding, 1);
}

static int run_for_device(struct job *job, const struct device *device)
{
    struct plan plan = {.is_only_shown = job->plan_requests == 1};
    int status = 0;
    if (job->plan_requests != 1 && !job->shows_versions)
        job_drop_idle_stages(job);
    make_plan(&plan, job, device);
    if (job->plan_requests)
        show_plan(&plan, job->plan_requests == 1 ? STDOUT_FILENO : STDERR_FILENO);
    if (job->plan_requests != 1)
        status = job->shows_versions ? show_versions(&plan)
                 : job->is_strict    ? strict_launch(plan.processes, plan.count)
                                     : launch_pipeline(plan.processes, plan.count);
    plan_free(&plan);
    return status << edition_current()->failure_status_shift;
}

int pipeline_run(struct job *job)
{
    complete_job(job);
    if (!job->shows_versions)
        pin_obey(&job->files, job->plan_requests != 1);
    export_settings(job);
    struct search_path font_path = {0};
    search_path_add_font_folders(&font_path);
    struct device *device = device_load(&font_path, job->device);
    int status = EXIT_NO_DEVICE;
    if (device) {
        status = run_for_device(job, device);
        device_free(device);
    }
    search_path_free(&font_path);
    job_free(job);
    return status;
}
