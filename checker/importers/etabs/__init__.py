"""ETABS text models: `.e2k` and `.$et`, from version 9.7 on."""
