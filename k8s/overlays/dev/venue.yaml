extends: sample
