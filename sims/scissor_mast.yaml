# Deploy the flexible scissor mast until its foot latches; `--set stages=N` builds a taller one.
# The time that it takes grows with the number of stages, and the step with it.
format: 1
model: scissor_mast
kind: deploy
parameters: {stages: 4}
set: {stages: stages}
duration: stages * 0.45 s
step: stages * 0.45 ms
