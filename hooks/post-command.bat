@call "%~dp0lib\run.bat" post-command
