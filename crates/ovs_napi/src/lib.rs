//! The Node addon: conversion to and from JavaScript.
