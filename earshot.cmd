@echo off
rem Runs Earshot from the caller's folder. In a checkout it first builds the jar, if that is missing or stale.
rem   JAVA_HOME     which Java to use; otherwise the release archive's own, or the one on the PATH
rem   EARSHOT_OPTS  more options for Java, such as -Xmx4g
setlocal
call :find_home
if exist "%EARSHOT_HOME%runtime\bin\java.exe" call :prefer_runtime
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME (if not exist "%JAVA%" goto no_java) else (where /q java || goto no_java)

set "JAR=%EARSHOT_HOME%earshot.jar"
set "TUNING=%EARSHOT_HOME%"
if not exist "%EARSHOT_HOME%pom.xml" goto run
set "TUNING=%EARSHOT_HOME%src\assembly\"
set "JAR=%EARSHOT_HOME%target\earshot.jar"
if not exist "%JAR%" goto build
powershell -NoProfile -Command "$built = (Get-Item -LiteralPath $env:JAR).LastWriteTime; Set-Location -LiteralPath $env:EARSHOT_HOME; if (@(Get-Item pom.xml) + @(Get-ChildItem src\main -Recurse) | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
where /q mvn || goto no_maven
echo Building Earshot; this happens once after each change. 1>&2
rmdir /s /q "%EARSHOT_HOME%target\launcher" 2>nul
call mvn -B -q -f "%EARSHOT_HOME%pom.xml" -Plauncher "-Dmaven.test.skip" package <nul 1>&2 || goto no_build
move /y "%EARSHOT_HOME%target\launcher\earshot.jar" "%JAR%" >nul || goto no_build
del /f /q "%JAR%.jsa" 2>nul
echo Recording Earshot's classes, so that it starts faster. 1>&2
"%JAVA%" -Xlog:disable "-XX:DumpLoadedClassList=%JAR%.list" -Dearshot.rehearsal=true -jar "%JAR%" <nul >nul 2>&1
"%JAVA%" -Xlog:disable --add-modules=jdk.incubator.vector -Xshare:dump "-XX:SharedClassListFile=%JAR%.list" "-XX:SharedArchiveFile=%JAR%.jsa" -cp "%JAR%" <nul >nul 2>&1

:run
rem Java's own warnings would go to standard output, into the results.
set OPTIONS=-Xlog:disable
if exist "%TUNING%java.options" set OPTIONS=%OPTIONS% "@%TUNING%java.options"
rem What runs for days keeps Java's own choices of when to compile.
if not "%~1"=="serve" if not "%~1"=="worker" if exist "%TUNING%brief.options" set OPTIONS=%OPTIONS% "@%TUNING%brief.options"
if exist "%JAR%.jsa" set OPTIONS=%OPTIONS% "-XX:SharedArchiveFile=%JAR%.jsa"
if exist "%EARSHOT_HOME%application.conf" set OPTIONS=%OPTIONS% "-Dconfig.file=%EARSHOT_HOME%application.conf"
"%JAVA%" %OPTIONS% %EARSHOT_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

rem Outside a subroutine, the script's folder reads as the caller's when it is called in quotes from the PATH.
:find_home
set "EARSHOT_HOME=%~dp0"
exit /b

rem The archive's own runtime serves unless JAVA_HOME names a Java that is new enough.
:prefer_runtime
set "VERSION=0"
if exist "%JAVA_HOME%\release" for /f "usebackq tokens=1,2 delims==." %%a in ("%JAVA_HOME%\release") do if "%%a"=="JAVA_VERSION" set VERSION=%%b
set "VERSION=%VERSION:"=%"
if %VERSION% LSS 17 set "JAVA_HOME=%EARSHOT_HOME%runtime"
exit /b

:no_java
echo error: Earshot needs Java 17 or later; install a JDK, or set JAVA_HOME to one 1>&2
exit /b 2

:no_maven
echo error: building Earshot needs Maven; install it and try again 1>&2
exit /b 2

:no_build
echo error: the build failed 1>&2
exit /b 2
