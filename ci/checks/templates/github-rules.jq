# Prints a line for each fault in a workflow, of two kinds that actionlint does not look for.

# The major versions whose action.yml says `using: node24`. Read that file before adding one.
def on_node_24: {
  "actions/checkout": ["v5", "v6", "v7"],
  "actions/setup-java": ["v5"],
  "actions/upload-artifact": ["v6", "v7"],
  "actions/download-artifact": ["v7", "v8"]
};

.defaults.run.shell as $workflow_shell
| .jobs | to_entries[] | .key as $job
| (.value.defaults.run.shell // $workflow_shell) as $job_shell
| .value.steps[]
| if has("uses") then
    (.uses | split("@")) as [$action, $version]
    | select(on_node_24[$action] // [] | any(. == $version) | not)
    | "\($job): \(.uses) is not known to run on Node 24"
  else
    select((.shell // $job_shell) != "bash")
    | "\($job): a step lacks `shell: bash`, so Windows would give it to PowerShell"
  end
