@call "%~dp0lib\run.bat" pre-command
