# Finds or fetches Node as node.sh does, and runs the bundle with it. Written for Windows PowerShell 5.1.
param([string] $Hook, [string] $Exports)

$ErrorActionPreference = 'Stop'
# Drawing the progress bar makes a download many times slower.
$ProgressPreference = 'SilentlyContinue'

function Test-NewEnough([string] $Node) {
  try { $version = [version] (& $Node --version).TrimStart('v').Split('-')[0] } catch { return $false }
  return $version.Major -ge 22 -or ($version.Major -eq 20 -and $version.Minor -ge 19)
}

function Save-Url([string] $Url, [string] $File) {
  [Net.ServicePointManager]::SecurityProtocol = [Net.ServicePointManager]::SecurityProtocol -bor 'Tls12'
  foreach ($attempt in 1..4) {
    try {
      Invoke-WebRequest -UseBasicParsing -TimeoutSec 300 -Uri $Url -OutFile $File
      return
    } catch {
      if ($attempt -eq 4) { throw }
      Start-Sleep -Seconds $attempt
    }
  }
}

# Agents that race each work in a folder of their own, and the first rename wins.
function Install-Node([string] $Version, [string] $Platform, [string] $Target) {
  $mirror = if ($env:PITLANE_NODE_MIRROR) { $env:PITLANE_NODE_MIRROR.TrimEnd('/') } else { 'https://nodejs.org/dist' }
  $name = "$Platform/node.exe"
  $work = Join-Path (Split-Path $Target) "download.$([guid]::NewGuid())"
  try { $null = [IO.Directory]::CreateDirectory($work) } catch {
    throw "Node cannot be kept in $(Split-Path $Target). Set PITLANE_NODE_DIR to a folder that the agent can write."
  }
  try {
    Write-Host "Downloading Node $Version for pitlane, once for this machine."
    $expected = $env:PITLANE_NODE_SHA256
    if (-not $expected) {
      Save-Url "$mirror/v$Version/SHASUMS256.txt" "$work\sums"
      $line = Get-Content -LiteralPath "$work\sums" | Where-Object { $_.EndsWith(" $name") } | Select-Object -First 1
      if (-not $line) { throw "SHASUMS256.txt does not list $name." }
      $expected = $line.Split(' ')[0]
    }
    Save-Url "$mirror/v$Version/$name" "$work\node.exe"
    # Not Get-FileHash, which is missing when the agent inherits the module path of PowerShell 7.
    $digest = [Security.Cryptography.SHA256]::Create().ComputeHash([IO.File]::ReadAllBytes("$work\node.exe"))
    $actual = [BitConverter]::ToString($digest).Replace('-', '').ToLower()
    if ($actual -ne $expected) { throw "$name has the checksum $actual instead of $expected, so it was not used." }
    try { [IO.File]::Move("$work\node.exe", $Target) } catch { if (-not [IO.File]::Exists($Target)) { throw } }
  } catch {
    throw ("Node $Version could not be downloaded: $_ Install Node 20.19 or later on the agent, " +
      'or set PITLANE_NODE_MIRROR to a mirror of nodejs.org/dist.')
  } finally {
    Remove-Item -LiteralPath $work -Recurse -Force -ErrorAction SilentlyContinue
  }
}

function Find-Node {
  if ($env:PITLANE_NODE) {
    if (Test-NewEnough $env:PITLANE_NODE) { return $env:PITLANE_NODE }
    throw "PITLANE_NODE is $env:PITLANE_NODE, which is not Node 20.19 or later. Correct it or unset it."
  }
  if ($env:PITLANE_JOB_NODE -and (Test-NewEnough $env:PITLANE_JOB_NODE)) { return $env:PITLANE_JOB_NODE }
  $found = Get-Command node -CommandType Application -ErrorAction SilentlyContinue | Select-Object -First 1
  if ($found -and (Test-NewEnough $found.Path)) { return $found.Path }

  $version = [IO.File]::ReadAllText("$PSScriptRoot\node-version").Trim()
  $platform = if ($env:PROCESSOR_ARCHITECTURE -eq 'ARM64') { 'win-arm64' } else { 'win-x64' }
  $folder = if ($env:PITLANE_NODE_DIR) { $env:PITLANE_NODE_DIR } else { "$env:LOCALAPPDATA\pitlane\node" }
  $node = "$folder\v$version-$platform\node.exe"
  if (-not [IO.File]::Exists($node)) {
    if ($Hook -eq 'pre-exit' -or ($Hook -eq 'post-command' -and $env:PITLANE_NO_NODE)) { throw 'Node is missing.' }
    Install-Node $version $platform $node
  }
  return $node
}

# The job's NODE_OPTIONS may load a module from the very folder that is about to be restored.
$env:PITLANE_JOB_NODE_OPTIONS = $env:NODE_OPTIONS
$env:NODE_OPTIONS = $null
try { $node = Find-Node } catch {
  # pre-exit also runs when pre-command found no Node, and has said so.
  if ($Hook -eq 'pre-exit' -or ($Hook -eq 'post-command' -and $env:PITLANE_NO_NODE)) { exit 0 }
  Write-Host '^^^ +++'
  # As in run.sh: a job can do without a cache, but not without a lock, a gate or a cache that it insists on.
  $required = '[{,]"(turn|plan|approve|prune|strict|fail-on-cache-miss)":(?!false|"(false|False|FALSE)")'
  $options = $env:BUILDKITE_PLUGIN_CONFIGURATION
  if ($Hook -eq 'pre-command' -and $options -and $options -cnotmatch $required) {
    Write-Host "Warning: The job runs without its cache. $_"
    [IO.File]::WriteAllLines($Exports, [string[]] ('PITLANE_CACHE_HIT=false', 'PITLANE_STATUS=error', 'PITLANE_NO_NODE=true', 'PITLANE_HOOK_DONE=pre-command'))
    exit 0
  }
  Write-Host "Error: $_"
  exit 1
}
$ErrorActionPreference = 'Continue'
& $node "$PSScriptRoot\..\..\dist\buildkite-plugin\index.js" $Hook $Exports
if ($null -eq $LASTEXITCODE) { exit 1 }
exit $LASTEXITCODE
