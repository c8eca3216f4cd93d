repeat: [{path: rows, index: 2}]
fields: [placed, discount, rows.item, rows.quantity, rows.price]
