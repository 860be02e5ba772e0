<template><b>new</b></template>
