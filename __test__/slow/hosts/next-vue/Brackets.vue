<script setup vapor></script>

<template><b>[<slot />]</b></template>
