@echo off
rem Double-click to play. It works from a network share and from any working directory.
set "PYTHON=python"
where py >nul 2>nul && set "PYTHON=py -3"
%PYTHON% --version >nul 2>nul || (
    echo Farshore needs Python 3.10 or later. It can be installed for one user, without admin rights.
    pause
    exit /b 2
)
%PYTHON% "%~dp0main.py" %*
if errorlevel 1 pause
