export default 'img'
