@echo off
rem Runs the bundle for the hook named by the first argument, and sets the variables that it lists.
if not defined PITLANE_TMPDIR set "PITLANE_TMPDIR=%TEMP%"
set "PITLANE_EXPORTS=%PITLANE_TMPDIR%\pitlane-exports-%BUILDKITE_JOB_ID%.txt"
set "PITLANE_HOOK_DONE="
type nul >"%PITLANE_EXPORTS%"

powershell.exe -NoProfile -NonInteractive -ExecutionPolicy Bypass -File "%~dp0run.ps1" %1 "%PITLANE_EXPORTS%"
set "PITLANE_EXIT=%ERRORLEVEL%"

for /f "usebackq delims=" %%L in ("%PITLANE_EXPORTS%") do set "%%L"
del "%PITLANE_EXPORTS%"
rem After the command, a hook's failure would replace the command's exit status. The bundle asks for that with 2.
if not "%1"=="pre-command" if not "%PITLANE_EXIT%"=="2" set "PITLANE_EXIT=0"
rem Only the bundle's own word lets a step pass, as PowerShell or a shim may end with 0 and have done nothing.
if not defined PITLANE_HOOK_DONE if "%1"=="pre-command" if "%PITLANE_EXIT%"=="0" set "PITLANE_EXIT=1"
if not defined PITLANE_HOOK_DONE if "%1"=="post-command" if defined PITLANE_GATED if "%BUILDKITE_COMMAND_EXIT_STATUS%"=="0" set "PITLANE_EXIT=2"
set "PITLANE_HOOK_DONE="
set "PITLANE_EXPORTS=" & set "PITLANE_EXIT=" & exit /b %PITLANE_EXIT%
